format: 1
id: PLK-3.8.1
title: Leaving a station into a faulty first block section
line: pl
start: {ma: 30, national: {V_NVSTFF: 20}}
site: {first_joint: 337/2205 - 120 m}
story:
  # The exit signal stands at 30 m, the first block signal at 900 m.
  - wait: 8
  - {trackside: route-set, detail: exit route}
  - {trackside: signal-aspect, detail: "exit signal: substitute"}
  - {driver: override, after: 6}
  - speed: 18
  - {balise: 30, orders: stop, as: exit-signal}
  - drive: 750
  - driver: start
  - {send: authority, ma: 6000, profile: {to: 930}}
  - driver: ack-os
  - {speed: 35, as: on-sight}
  - drive: 1000
  - speed: 100
  - {drive: 1600, as: onwards}
variants:
  written-order:
    about: The driver has a written order, and the signal stays at stop
    expect: ok
    change: {signal-aspect: {detail: "exit signal: stop"}}
  stop-before-signal:
    about: The MA comes only when the train stands 20 m before the block signal
    expect: ok
    before: {authority: [stop: 880, wait: 3]}
  sr-40:
    about: The national values allow 40 km/h in SR
    expect: [nok, 4, trackside, national-values]
    start: {national: {V_NVSTFF: 40, V_NVSUPOVTRP: 40}}
  trip:
    about: The train trips at the exit signal although override is active
    expect: [nok, 5, on-board, trip]
    before: {override: {defect: no-override}}
    cut: exit-signal
    then: {wait: 20}
  no-ma:
    about: The RBC sends no MA, though the train stands before the block signal
    expect: [nok, 8, trackside, ma-missing]
    cut: start
    then: [stop: 880, wait: 60]
  stays-os:
    about: The on-board stays in OS beyond the profile
    expect: [nok, 10, on-board, wrong-reaction]
    after: {on-sight: {defect: no-mode-change}}
  asked-in-sr:
    about: The train stays in SR until OS is acknowledged
    expect: ok
    change: {authority: {profile: {ask-first: true}}}
  no-profile:
    about: The MA has no OS profile
    expect: [nok, 8, trackside, wrong-content]
    change: {authority: {profile: }}
  os-60:
    about: The OS profile allows 60 km/h
    expect: [nok, 8, trackside, wrong-content]
    change: {authority: {profile: {speed: 60}}}
  os-for-3-km:
    about: OS lasts 3 km, far beyond the first joint
    expect: [nok, 8, trackside, ma-too-long]
    change: {authority: {profile: {to: 3900}}}
    then: {drive: 4300}
