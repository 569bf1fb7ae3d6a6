format: 1
id: ESC-DE-03-B3-L1LS_04b
title: Passing a signal at stop with override, in level 1 LS
line: de-l1
start: {speed: 60, ma: 1100}
story:
  - {balise: 100, ma: 1100, profile: {mode: LS, to: 1100}, orders: national-values, as: previous-signal}
  - stop: 1060
  - wait: 8
  - driver: override
  - speed: 25
  - {balise: 1100, orders: stop, as: signal}
  - {balise: 1500, ma: 4000, profile: {mode: LS, to: 4000}, as: ls-group}
  - driver: ack-ls
  - {speed: 60, as: speed-up}
  - drive: 1900
variants:
  ack-just-in-time:
    about: LS is acknowledged after 4.8 s
    expect: ok
    change: {ack-ls: {after: 4.8}}
  trip:
    about: The train trips at the signal although override is active
    expect: [nok, 3, on-board, trip]
    before: {override: {defect: no-override}}
  no-sr:
    about: The on-board does not react to override and stays in LS
    expect: [nok, 2, on-board, wrong-reaction]
    before: {override: {defect: no-mode-change}}
  override-timed-out:
    about: The train starts after T_NVOVTRP has run out, and trips at the signal
    expect: [nok, 3, driver, override-expired-time]
    after: {override: {wait: 65}}
  override-too-far:
    about: Override is selected further from the signal than D_NVOVTRP, and the train trips there
    expect: [nok, 3, driver, override-expired-distance]
    change: {stop: {stop: 850}}
  no-ls:
    about: The on-board reads the group with the LS profile and stays in SR
    expect: [nok, 4, on-board, wrong-reaction]
    ignore: ls-group
  late-ack:
    about: LS is acknowledged after 7.5 s, so the service brake comes
    expect: [nok, 5, driver, ack-late]
    change: {ack-ls: {after: 7.5}}
  ack-just-late:
    about: LS is acknowledged after 5.3 s
    expect: [nok, 5, driver, ack-late]
    change: {ack-ls: {after: 5.3}}
  no-ack:
    about: LS is never acknowledged, and the service brake stops the train
    expect: [nok, 5, driver, ack-missing]
    drop: ack-ls
  gap:
    about: The recorder writes nothing from before the change to LS until after its acknowledgement
    expect: [open, recording, recording-gap]
    before: {ls-group: [drive: 1300, recorder: off]}
    after: {ack-ls: [wait: 20, recorder: on]}
  brakes-anyway:
    about: All goes well, and then the on-board brakes the train to a stop
    expect: [nok, 5, on-board, wrong-reaction]
    after: {speed-up: [drive: 1600, brake: service, coast: 90]}
  infill-in-sr:
    about: In SR the train passes a group with infill, which it must ignore
    expect: ok
    after: {signal: {balise: 1250, ma: 4000, infill: 1500, profile: {mode: LS, from: 1500, to: 4000}}}
