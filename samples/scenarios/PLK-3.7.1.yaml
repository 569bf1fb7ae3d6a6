format: 1
id: PLK-3.7.1
title: Starting to shunt from FS
line: pl
start: {ma: 60}
story:
  - play: shunting
variants:
  refused:
    about: The RBC refuses shunting
    expect: [nok, 5, trackside, wrong-content]
    change: {sh-authorised: {send: sh-refused}}
    cut: end-of-mission
    then: {wait: 40}
  shunt-40:
    about: The national values allow 40 km/h in SH
    expect: [nok, 5, trackside, national-values]
    start: {national: {V_NVSHUNT: 40}}
  no-end-of-mission:
    about: The on-board enters SH and reports no end of mission
    expect: [nok, 6, on-board, wrong-reaction]
    before: {sh-authorised: {defect: no-end-of-mission}}
    replace: {close: {wait: 40}}
  no-order-to-close:
    about: The RBC never orders the end of the session
    expect: [nok, 7, trackside, message-never-sent]
    replace: {close: {wait: 40}}
  session-stays:
    about: The on-board does not end the session when ordered to
    expect: [nok, 8, on-board, wrong-reaction]
    before: {close: {defect: no-session-end}}
  slow-operator:
    about: The authorisation comes after 50 s
    expect: ok
    delay: {sh-authorised: 50}
  unauthorised:
    about: The on-board enters SH 13 s before the RBC authorises it
    expect: [nok, 5, on-board, wrong-reaction]
    after: {select-sh: [onboard: SH, wait: 13]}
  values-ahead:
    about: Other national values start 5 km ahead
    expect: ok
    first: {send: general, national: {from: 5000, V_NVSHUNT: 40, V_NVSTFF: 30}}
