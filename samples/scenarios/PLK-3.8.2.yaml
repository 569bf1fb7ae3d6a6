format: 1
id: PLK-3.8.2
title: Passing a block signal at stop into a faulty section
line: pl
start: {speed: 80, ma: 1500}
site: {first_joint: 337/2345 - 120 m}
story:
  # The block signals stand at 1500 m and 2300 m.
  - {trackside: signal-aspect, detail: "block signal: stop"}
  - drive: 950
  - speed: 18
  - drive: 1300
  - {send: authority, ma: 2300, profile: {from: 1500, to: 2300, speed: 20, window: 300}, as: first-ma}
  - driver: ack-os
  - balise: 1500
  - drive: 2100
  - {trackside: signal-aspect, detail: "next block signal: proceed"}
  - {drive: 2245, as: near}
  # The train is already in OS, so there is no second acknowledgement (SUBSET-026 5.9.2.7).
  - {send: authority, ma: 7500, profile: {from: 1500, to: 2330, speed: 20}, as: second-ma}
  - drive: 2400
  - speed: 100
  - {drive: 3000, as: onwards}
variants:
  stop-before-signal:
    about: The next MA comes only when the train stands 20 m before the block signal
    expect: ok
    after: {near: [stop: 2280, wait: 3]}
  no-os-ma:
    about: The RBC sends no OS authority, and the train stops at the signal; the tester states when it was in the window
    expect: [nok, 3, trackside, ma-missing]
    before: {first-ma: {stimulus: 2}}
    drop: first-ma
    cut: balise
    then: {wait: 40}
  os-40:
    about: The OS profile allows 40 km/h
    expect: [nok, 4, trackside, wrong-content]
    change: {first-ma: {profile: {speed: 40}}}
  extension-lost:
    about: The next MA is lost on the radio, and the train stops at the signal
    expect: [nok, 9, radio, message-lost]
    lose: second-ma
    then: {wait: 40}
  stays-os:
    about: The on-board stays in OS beyond the profile
    expect: [nok, 10, on-board, wrong-reaction]
    after: {second-ma: {defect: no-mode-change}}
  early-extension:
    about: The next MA comes 200 m before the block signal
    expect: ok
    drop: near
  no-ack:
    about: The driver does not acknowledge OS, and stops at the signal
    expect: [nok, 4, driver, ack-missing]
    drop: ack-os
    cut: balise
    then: {wait: 40}
  os-unacknowledged:
    about: The on-board enters OS before the signal, without waiting for the driver
    expect: [nok, 3, on-board, wrong-reaction]
    before: {ack-os: {onboard: OS}}
  extension-at-40:
    about: The extended OS profile allows 40 km/h
    expect: [nok, 9, trackside, wrong-content]
    change: {second-ma: {profile: {speed: 40}}}
  national-speed:
    about: The on-board permits the national 40 km/h, though the profile says 20
    expect: [nok, 4, on-board, wrong-reaction]
    first: {defect: no-profile-speed}
    after: {ack-os: {driver: show-limits}}
  fs-late:
    about: The on-board changes to FS 70 m beyond the profile
    expect: [nok, 10, on-board, wrong-reaction]
    after: {second-ma: [defect: no-mode-change, drive: 2400, onboard: FS]}
