format: 1
id: PLK-3.1.2
title: Entering level 2, not acknowledged
line: pl
start: {level: LNTC, mode: SN, speed: 100}
story:
  - play: entry
  - coast: 60
  - {wait: 5, as: standing}
  - driver: ack-level
  - wait: 3
  - {drive: 4500, as: onwards}
variants:
  no-session:
    about: The on-board does not call the RBC after group RE
    expect: [nok, 3, on-board, session-not-set-up]
    before: {re: {defect: no-session}}
  no-ma:
    about: The RBC sends no MA, and the train trips at the border
    expect: [nok, 6, trackside, ma-missing]
    drop: authority
  no-brake:
    about: No service brake comes although the transition is not acknowledged
    expect: [nok, 8, on-board, wrong-reaction]
    before: {lto: {defect: no-service-brake}}
  brake-stays:
    about: The acknowledgement does not release the service brake
    expect: [nok, 10, on-board, wrong-reaction]
    before: {ack-level: {defect: no-brake-release}}
    then: {wait: 20}
  acknowledged-in-time:
    about: The driver acknowledges at once, so this case is not driven
    expect: not-run
    drop: [coast, standing]
  category-ignored:
    about: A freight train is permitted 160 km/h where its category has 120
    expect: [nok, 10, on-board, wrong-reaction]
    start: {freight-speed: 120}
    first: {defect: no-category}
  changes-early:
    about: The level changes 80 m before the border
    expect: [nok, 7, on-board, wrong-reaction]
    before: {lto: [drive: 3320, transition: L2]}
