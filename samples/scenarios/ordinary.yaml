format: 1
id: ordinary
title: Ordinary level 2 driving, with no test in it
line: pl
start: {speed: 130, ma: 7000}
expect: not-run
story:
  - cruise: 200
  - speed: 100
  - cruise: 120
  - speed: 150
  - cruise: 260
