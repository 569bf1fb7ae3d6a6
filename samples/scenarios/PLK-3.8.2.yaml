format: 1
id: PLK-3.8.2
title: Passing a block signal at stop into a faulty section
line: pl
start: {speed: 80, ma: 1500}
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
  - drive: 3000
variants:
  stop-before-signal:
    about: The next MA comes only when the train stands 20 m before the block signal
    expect: ok
    after: {near: [stop: 2280, wait: 3]}
  no-os-ma:
    about: The RBC sends no OS authority, and the train stops at the signal; no record shows that the case was driven
    expect: open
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
