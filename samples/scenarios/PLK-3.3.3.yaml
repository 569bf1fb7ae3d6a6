format: 1
id: PLK-3.3.3
title: Extending the MA after a stop in a station
line: pl
start: {ma: 10}
story:
  - wait: 10
  - play: route
  - play: depart-on-sight
variants:
  no-ma:
    about: The RBC sends no MA for the route
    expect: [nok, 3, trackside, ma-missing]
    replace: {authority: {wait: 60}}
  no-os-profile:
    about: The MA has no OS profile, and the train leaves in FS
    expect: [nok, 3, trackside, wrong-content]
    change: {authority: {profile: }}
  os-30:
    about: The national values allow only 30 km/h in OS
    expect: [nok, 3, trackside, national-values]
    start: {national: {V_NVONSIGHT: 30}}
  no-ack:
    about: The driver does not acknowledge OS
    expect: [nok, 4, driver, ack-missing]
    replace: {ack-os: {wait: 60}}
  stays-os:
    about: The on-board stays in OS beyond the profile
    expect: [nok, 6, on-board, wrong-reaction]
    after: {on-sight: {defect: no-mode-change}}
