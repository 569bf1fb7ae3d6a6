format: 1
id: PLK-3.11.2
title: A faulty level crossing
line: pl
start: {speed: 100, ma: 8000}
story:
  - balise: 800
    tsr: {from: 1900, to: 1930, speed: 20, front: true}
    text: {words: Usterka przejazdu kolejowego, to: 2100}
  - {drive: 2600, as: onwards}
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
  second-tsr-ignored:
    about: The on-board ignores the TSR, which is the second in its telegram
    expect: [nok, 4, on-board, wrong-reaction]
    change: {balise: {tsr: [{id: 7, from: 7000, to: 7200, speed: 100}, {from: 1900, to: 1930, speed: 20, front: true}]}}
    first: {defect: first-tsr-only}
  held-until-the-rear:
    about: A train of 75 m is held to 20 km/h until its rear has passed
    expect: [nok, 5, on-board, wrong-reaction]
    start: {length: 75}
    first: {defect: tsr-until-rear}
  only-w6a:
    about: No text about the fault is sent, and another group's W6a is shown
    expect: [nok, 3, trackside, wrong-content]
    like: no-text
    after: {balise: {balise: 1300, text: {words: W6a, to: 2100}, as: sign}}
