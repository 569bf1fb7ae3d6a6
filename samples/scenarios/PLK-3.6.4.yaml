format: 1
id: PLK-3.6.4
title: The text of sign W24, from a balise group
line: pl
start: {speed: 60, ma: 8000}
story:
  - play: route
  - balise: 800
    text: {words: W24 - Potwierdz jazde w kierunku przeciwnym do zasadniczego, ack: true}
  - driver: ack-plain-text
  - drive: 1600
variants:
  from-standstill:
    about: The train starts from a standstill before the signal
    expect: ok
    start: {speed: 0}
    before: {balise: [wait: 5, speed: 60]}
  not-shown:
    about: The on-board reads the text and does not show it
    expect: [nok, 4, on-board, text-missing]
    before: {balise: {defect: no-text}}
  other-text:
    about: The group carries another text
    expect: [nok, 4, trackside, text-different]
    change: {balise: {text: {words: W24 - Jazda po torze zasadniczym}}}
  missed:
    about: The group is not read, and the linking reaction stops the train; the tester states when the train passed it
    expect: [nok, 4, trackside, balise-missed]
    before: {balise: [drive: 780, stimulus: 4]}
    lose: balise
  no-ack:
    about: The driver does not acknowledge the text
    expect: [nok, 5, driver, ack-missing]
    replace: {ack-plain-text: {wait: 60}}
  slow-ack:
    about: The driver acknowledges after 40 s
    expect: ok
    change: {ack-plain-text: {after: 40}}
  another-acknowledged-first:
    about: The driver acknowledges an earlier text, and 8 s later the sign's
    expect: ok
    before: {balise: {balise: 740, text: {words: Zmiana kanalu radiowego, ack: true}, as: other}}
    after: {ack-plain-text: {driver: ack-plain-text, after: 8}}
