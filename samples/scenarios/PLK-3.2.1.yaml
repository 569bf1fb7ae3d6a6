format: 1
id: PLK-3.2.1
title: Leaving level 2, acknowledged
line: pl
start: {speed: 120, ma: 3000, ntc: true}
story:
  - play: exit
  - {drive: 2720, as: window}
  - driver: ack-level
  - {balise: 3000, level: {to: LNTC}, as: lto}
  - drive: 3280
  - play: close-session
  - drive: 4000
variants:
  level-0:
    about: The line beyond is level 0, so the run ends in UN
    expect: ok
    change: {lta: {level: {to: L0}}, lto: {level: {to: L0}}}
  limit-of-authority:
    about: The new MA ends at the border signal, with a target speed
    expect: ok
    change: {authority: {ma: 3000, end-speed: 160}}
  announced-by-radio:
    about: The RBC announces the transition, not a balise group
    expect: ok
    replace: {lta: [drive: 1800, {send: general, level: {to: LNTC, at: 3000, window: 300}}]}
  no-ma:
    about: The RBC sends no new MA, and the train stops at the border signal
    expect: [nok, 2, trackside, ma-missing]
    drop: authority
    cut: lto
  announcement-ignored:
    about: The on-board reads group LTA and announces nothing, which only a Baseline 3 recorder shows
    start: {version: 2.0, layout: 3.3.0}
    expect: [nok, 3, on-board, wrong-reaction]
    ignore: lta
    drop: ack-level
    after: {lto: {driver: ack-level}}
  no-transition:
    about: The on-board stays in level 2 at the border
    expect: [nok, 5, on-board, wrong-reaction]
    before: {lto: {defect: no-level-change}}
    drop: close
  stays-registered:
    about: The RBC never orders the end of the session
    expect: [nok, 6, trackside, message-never-sent]
    replace: {close: {wait: 60}}
  ack-just-in-time:
    about: The driver acknowledges only 4.5 s after the border
    expect: ok
    drop: ack-level
    after: {lto: [wait: 4, {driver: ack-level, after: 0}]}
  ack-just-late:
    about: The driver acknowledges 5.5 s after the border
    expect: [nok, 4, driver, ack-late]
    drop: ack-level
    after: {lto: [wait: 5, {driver: ack-level, after: 0}]}
  no-announcement:
    about: Group LTA announces nothing, and the level changes at group LTO without warning
    expect: [nok, 3, trackside, wrong-content]
    start: {speed: 0}
    first: [wait: 240, speed: 120]
    change: {lta: {level: }}
    drop: ack-level
    after: {lto: {driver: ack-level}}
  brakes-anyway:
    about: All goes well, and then the on-board brakes the train to a stop
    like: level-0
    expect: [nok, 5, on-board, wrong-reaction]
    after: {lto: [wait: 4.5, brake: service]}
  session-ends-early:
    about: The RBC ends the session just before the border
    expect: [nok, 5, trackside, wrong-content]
    drop: close
    before: {lto: [drive: 2880, {send: general, orders: close-session}]}
  changes-early:
    about: The level changes 80 m before the border
    expect: [nok, 5, on-board, wrong-reaction]
    before: {lto: [drive: 2920, transition: LNTC]}
  priority-table:
    about: The orders list a national system that the train lacks, and then level 0
    expect: ok
    change: {lta: {level: {to: L0, table: true}}, lto: {level: {to: L0, table: true}}}
