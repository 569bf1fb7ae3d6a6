format: 1
id: PLK-3.11.3
title: A level crossing whose balise group is missing
line: pl
start: {speed: 120, ma: 8000}
site: {warning_signal: 337/2135 + 650 m}
story:
  - {balise: 1000, fate: lost}
  - coast: 60
  - wait: 5
variants:
  unnoticed:
    about: The on-board does not notice that the linked group is missing
    expect: [nok, 4, on-board, wrong-reaction]
    before: {balise: {defect: no-linking}}
  no-brake:
    about: The on-board records the linking error and does not brake
    expect: [nok, 4, on-board, wrong-reaction]
    before: {balise: {defect: no-service-brake}}
  no-reaction:
    about: The linking orders no reaction for the group
    expect: [nok, 4, trackside, wrong-content]
    change: {balise: {reaction: none}}
  trip:
    about: The linking orders a trip, not the service brake
    expect: [nok, 4, trackside, trip]
    change: {balise: {reaction: trip}}
  another-group:
    about: The group at the warning signal is read, and one 500 m on is missing
    expect: open
    change: {balise: {fate: }}
    after: {balise: {balise: 1500, fate: lost, as: other}}
