format: 1
id: PLK-3.9.1
title: An unconditional emergency stop from the operator
line: pl
start: {speed: 120, ma: 7000}
story:
  - drive: 700
  - {trackside: emergency-stop-ordered, detail: operator}
  - play: emergency-stop
variants:
  never-sent:
    about: The RBC logs the order and sends no emergency stop
    expect: [nok, 3, trackside, message-never-sent]
    drop: emergency-stop
  lost:
    about: The emergency stop is lost on the radio
    expect: [nok, 3, radio, message-lost]
    lose: emergency-stop
  late:
    about: The emergency stop is 12 s on its way
    expect: [nok, 3, radio, message-late]
    change: {emergency-stop: {late: 11.5}}
  ignored:
    about: The on-board records the emergency stop and drives on
    expect: [nok, 3, on-board, wrong-reaction]
    ignore: emergency-stop
  no-brake:
    about: The on-board enters TR and commands no emergency brake
    expect: [nok, 3, on-board, wrong-reaction]
    before: {emergency-stop: {defect: no-emergency-brake}}
  gap:
    about: The recorder writes nothing from before the order until the train stands
    expect: [open, recording, recording-gap]
    before: {emergency-stop-ordered: [recorder: off, wait: 15]}
    then: {recorder: on}
  slow:
    about: The emergency stop is 9 s on its way
    expect: ok
    change: {emergency-stop: {late: 8}}
  automatic:
    about: Nobody orders the stop, which the RBC sends because the interlocking fails
    expect: open
    replace: {emergency-stop-ordered: {trackside: interlocking-failure}}
