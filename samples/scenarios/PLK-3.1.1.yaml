format: 1
id: PLK-3.1.1
title: Entering level 2, acknowledged
line: pl
start: {level: LNTC, mode: SN, speed: 100}
story:
  - play: entry
  - {wait: 2, as: reaction}
  - driver: ack-level
  - drive: 4300
variants:
  no-session:
    about: The on-board does not call the RBC after group RE
    expect: [nok, 3, on-board, session-not-set-up]
    before: {re: {defect: no-session}}
  version-lost:
    about: The RBC's system version (message 32) is lost, so no session comes about
    expect: [nok, 3, radio, session-not-set-up]
    before: {re: {lose: 32}}
  other-version:
    about: The RBC announces system version 3.0, which the on-board does not support
    expect: [nok, 3, trackside, version-mismatch]
    start: {rbc-version: 3.0}
  no-ma:
    about: The RBC sends no MA, and the train trips at the border
    expect: [nok, 6, trackside, ma-missing]
    drop: authority
  ma-lost:
    about: The MA is lost on the radio, and the train trips at the border
    expect: [nok, 6, radio, message-lost]
    lose: authority
  no-transition:
    about: The on-board stays in level STM at the border
    expect: [nok, 7, on-board, wrong-reaction]
    before: {lto: {defect: no-level-change}}
  late-ack:
    about: The driver acknowledges 7 s after the border
    expect: [nok, 8, driver, ack-late]
    change: {reaction: {wait: 6.5}}
  ack-just-in-time:
    about: The driver acknowledges 4.5 s after the border
    expect: ok
    change: {reaction: {wait: 4}}
  ack-just-late:
    about: The driver acknowledges 5.2 s after the border
    expect: [nok, 8, driver, ack-late]
    change: {reaction: {wait: 4.7}}
  early-ack:
    about: The driver acknowledges as soon as the DMI asks, before the border
    expect: ok
    after: {approach: {driver: ack-level, as: early}}
    drop: ack-level
  no-announcement:
    about: Neither group LTA nor the MA announces level 2
    expect: [nok, 4, trackside, wrong-content]
    change: {lta: {level: }, authority: {level: }}
  brakes-anyway:
    about: All goes well, and then the on-board brakes the train to a stop
    expect: [nok, 9, on-board, wrong-reaction]
    after: {ack-level: [wait: 8, brake: service, coast: 90]}
  changes-late:
    about: The level changes 80 m beyond the border
    expect: [nok, 7, on-board, wrong-reaction]
    before: {lto: {defect: no-level-change}}
    after: {lto: [drive: 3480, transition: L2]}
  priority-table:
    about: The orders list a national system that the train lacks, and then level 2
    expect: ok
    change: {lta: {level: {table: true}}, authority: {level: {table: true}}, lto: {level: {table: true}}}
  ma-beyond-profiles:
    about: The MA outruns its speed profile and gradient, and is rightly rejected
    expect: [nok, 6, trackside, wrong-content]
    change: {authority: {described: 8000}}
  signal-at-stop:
    about: The log says that the border signal shows stop
    expect: open
    change: {signal-aspect: {detail: "border signal: stop"}}
