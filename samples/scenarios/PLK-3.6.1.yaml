format: 1
id: PLK-3.6.1
title: A text from the operator to one train
line: pl
start: {speed: 100, ma: 8000}
story:
  - drive: 400
  - {trackside: text-sent, detail: Prosze o kontakt z dyzurnym ruchu}
  - {send: general, text: {words: Prosze o kontakt z dyzurnym ruchu, ack: true}, as: text}
  - driver: ack-plain-text
  - drive: 1800
variants:
  without-ack:
    about: The text needs no acknowledgement
    expect: ok
    change: {text: {text: {ack: false, seconds: 20}}}
  never-sent:
    about: The RBC logs the operator's text and does not send it
    expect: [nok, 4, trackside, message-never-sent]
    drop: text
  lost:
    about: The text is lost on the radio
    expect: [nok, 4, radio, message-lost]
    lose: text
  not-shown:
    about: The on-board receives the text and does not show it
    expect: [nok, 4, on-board, text-missing]
    before: {text: {defect: no-text}}
  cut-short:
    about: The RBC sends only the first words of the operator's text
    expect: [nok, 4, trackside, text-different]
    change: {text: {text: {words: Prosze o}}}
  few-words:
    about: The operator types only a few words, which to the recorder is the same as a text cut short
    expect: ok
    like: cut-short
    change: {text-sent: {detail: Prosze o}}
  remark-in-the-log:
    about: The RBC log describes the event, and does not quote the text
    expect: ok
    change: {text-sent: {detail: by the operator}}
  other-direction:
    about: The RBC sends the text for the other direction
    expect: [nok, 4, trackside, wrong-content]
    change: {text: {text: , other-direction: {text: {words: Prosze o kontakt z dyzurnym ruchu, ack: true}}}}
