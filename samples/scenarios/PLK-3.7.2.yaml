format: 1
id: PLK-3.7.2
title: Starting to shunt from SR
line: pl
start: {mode: SR}
story:
  - play: shunting
variants:
  unanswered:
    about: The RBC does not answer the request for shunting
    expect: [nok, 5, trackside, message-never-sent]
    cut: select-sh
    then: {wait: 620}
  lost:
    about: The authorisation is lost on the radio
    expect: [nok, 5, radio, message-lost]
    lose: sh-authorised
    cut: end-of-mission
    then: {wait: 60}
  stays-sr:
    about: The on-board stays in SR after the authorisation
    expect: [nok, 5, on-board, wrong-reaction]
    before: {sh-authorised: {defect: no-mode-change}}
    cut: end-of-mission
    then: {wait: 40}
  session-stays:
    about: The on-board does not end the session when ordered to
    expect: [nok, 8, on-board, wrong-reaction]
    before: {close: {defect: no-session-end}}
  sr-20:
    about: The national values allow only 20 km/h in SR
    expect: [nok, 1, trackside, national-values]
    start: {national: {V_NVSTFF: 20}}
  ma-instead:
    about: The RBC answers the request for shunting with an MA
    expect: [nok, 5, trackside, message-never-sent]
    change: {sh-authorised: {send: authority, ma: 900}}
    cut: end-of-mission
    then: {wait: 40}
  unauthorised:
    about: The on-board enters SH 13 s before the RBC authorises it
    expect: [nok, 5, on-board, wrong-reaction]
    after: {select-sh: [onboard: SH, wait: 13]}
