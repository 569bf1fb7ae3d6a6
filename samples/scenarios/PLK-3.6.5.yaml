format: 1
id: PLK-3.6.5
title: The text of sign W18, to be acknowledged
line: pl
start: {speed: 100, ma: 8000}
story:
  - {balise: 700, text: {words: W18, ack: true}}
  - driver: ack-plain-text
  - drive: 1800
variants:
  not-shown:
    about: The on-board reads the text and does not show it
    expect: [nok, 2, on-board, text-missing]
    before: {balise: {defect: no-text}}
  needs-no-ack:
    about: The text asks for no acknowledgement
    expect: [nok, 2, trackside, wrong-content]
    change: {balise: {text: {ack: false, seconds: 20}}}
  no-ack:
    about: The driver does not acknowledge the text
    expect: [nok, 3, driver, ack-missing]
    replace: {ack-plain-text: {wait: 60}}
  stays:
    about: The text is still shown after its acknowledgement
    expect: [nok, 3, on-board, wrong-reaction]
    before: {balise: {defect: text-stays}}
  by-radio:
    about: The text comes from the RBC
    expect: ok
    replace: {balise: [drive: 300, {send: general, text: {words: W18, from: 500, ack: true}}, drive: 500]}
  only-another-acknowledged:
    about: The driver acknowledges an earlier text, and not the sign's
    expect: [nok, 3, driver, ack-missing]
    before: {balise: [drive: 550, {send: general, text: {words: Zmiana kanalu radiowego, ack: true}}]}
    then: {wait: 30}
