format: 1
id: PLK-3.11.2
title: A faulty level crossing
line: pl
start: {speed: 100, ma: 8000}
story:
  - balise: 800
    tsr: {from: 1900, to: 1930, speed: 20, front: true}
    text: {words: Usterka przejazdu kolejowego, to: 2100}
  - drive: 2600
variants:
  no-tsr:
    about: The group sends the text and no TSR
    expect: [nok, 3, trackside, wrong-content]
    change: {balise: {tsr: }}
  tsr-40:
    about: The TSR allows 40 km/h
    expect: [nok, 3, trackside, wrong-content]
    change: {balise: {tsr: {speed: 40}}}
  no-text:
    about: The group sends the TSR and no text
    expect: [nok, 3, trackside, text-missing]
    change: {balise: {text: }}
  not-supervised:
    about: The on-board does not supervise the TSR
    expect: [nok, 4, on-board, wrong-reaction]
    before: {balise: {defect: no-tsr}}
  stays:
    about: The restriction stays after the front has left the crossing
    expect: [nok, 5, on-board, wrong-reaction]
    before: {balise: {defect: tsr-stays}}
  rear-too:
    about: The TSR holds until the rear has left the crossing
    expect: [nok, 3, trackside, wrong-content]
    change: {balise: {tsr: {front: false}}}
