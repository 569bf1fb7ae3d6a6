format: 1
id: PLK-3.2.2
title: Leaving level 2, not acknowledged
line: pl
start: {speed: 120, ma: 3000, ntc: true}
story:
  - play: exit
  # Slowly, so that the brake stops the train before its rear has left the area.
  - speed: 40
  - drive: 2950
  - {balise: 3000, level: {to: LNTC}, as: lto}
  - coast: 30
  - wait: 8
  - driver: ack-level
  - wait: 3
  - drive: 3260
  - play: close-session
  - drive: 3600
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
  ma-lost:
    about: The new MA is lost on the radio, and the train stops at the border signal
    expect: [nok, 2, radio, message-lost]
    lose: authority
    cut: lto
  no-brake:
    about: No service brake comes although the transition is not acknowledged
    expect: [nok, 5, on-board, wrong-reaction]
    before: {lto: {defect: no-service-brake}}
  brake-stays:
    about: The acknowledgement does not release the service brake
    expect: [nok, 7, on-board, wrong-reaction]
    before: {ack-level: {defect: no-brake-release}}
    drop: close
  stays-registered:
    about: The on-board does not end the session when ordered to
    expect: [nok, 8, on-board, wrong-reaction]
    before: {close: {defect: no-session-end}}
    then: {wait: 40}
  fast:
    about: The train is so fast that its rear leaves the area while it brakes
    expect: ok
    change: {speed: {speed: 120}}
    drop: [close, closed, coast]
    after: {lto: [coast: 10, {send: general, orders: close-session}, coast: 60]}
    then: {drive: 4200}
  acknowledged-in-time:
    about: The driver acknowledges before the border, so this case is not driven
    expect: not-run
    before: {lto: {driver: ack-level, as: early}}
    drop: coast
  brakes-anyway:
    about: All goes well, and then the on-board brakes the train to a stop
    like: level-0
    expect: [nok, 9, on-board, wrong-reaction]
    after: {closed: [brake: service, coast: 90]}
  ma-beyond-profiles:
    about: The MA outruns its speed profile and gradient, and is rightly rejected
    expect: [nok, 2, trackside, wrong-content]
    change: {authority: {described: 3050}}
    cut: lto
