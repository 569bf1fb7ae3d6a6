format: 1
id: ESC-DE-08-B3-L2_03
title: Leaving level 2 without a working STM
line: de-l2
start: {speed: 158, ma: 2400}
story:
  - {trackside: route-set, detail: to the border signal and beyond}
  - {trackside: signal-aspect, detail: "border signal: proceed"}
  - stop: 2340
  - {send: general, text: {words: PZB fehlt - Befehl anfordern, ack: true, to: 2400}, as: first-text}
  - {driver: ack-plain-text, after: 25, as: first-ack}
  - {driver: select-level-0, after: 6}
  - play: close-session
  - speed: 45
  - {balise: 2400, text: {words: PZB fehlt!, mode: UN, seconds: 90, ack: true, brake: true}, as: border}
  - {driver: ack-plain-text, as: second-ack}
  - {drive: 2900, as: onwards}
variants:
  restart:
    about: Level 0 is not offered, so the on-board is switched off and a mission is started in level 0
    expect: okmB
    before: {select-level-0: [wait: 5, restart: 40]}
    after: {select-level-0: [driver: validate-train-data, driver: start, driver: ack-un]}
    drop: [close, closed]
  usual-stopping-place:
    about: The train stops at the platform, 180 m before the border signal
    expect: ok
    site: {usual_stop: 180 m}
    change: {stop: {stop: 2220}}
  ma-past-border:
    about: The RBC extends the MA beyond the border signal
    expect: [nok, 2, trackside, ma-too-long]
    before: {stop: [drive: 1200, {send: authority, ma: 4500}]}
  ma-just-past-known-border:
    about: The MA ends 40 m beyond the border signal, whose place the run sheet gives
    expect: [nok, 2, trackside, ma-too-long]
    site: {border_signal: 81/2340}
    start: {ma: 2440}
  no-first-text:
    about: The RBC sends no text after the standstill report
    expect: [nok, 4, trackside, text-missing]
    replace: {first-text: {wait: 40}}
  first-text-lost:
    about: The text is lost on the radio
    expect: [nok, 4, radio, message-lost]
    lose: first-text
    after: {first-text: {wait: 40}}
  other-first-text:
    about: The RBC sends another text
    expect: [nok, 4, trackside, text-different]
    change: {first-text: {text: {words: Fahrdienstleiter verständigen}}}
  no-level-0:
    about: The on-board stays in level 2 after level 0 is selected
    expect: [nok, 5, on-board, wrong-reaction]
    before: {select-level-0: {defect: no-level-change}}
    cut: select-level-0
    then: {wait: 40}
  no-second-text:
    about: The border group carries no text
    expect: [nok, 6, trackside, text-missing]
    change: {border: {text: }}
  unfit-100:
    about: The national values allow 100 km/h in UN
    expect: [nok, 7, trackside, national-values]
    start: {national: {V_NVUNFIT: 100}}
  unsupervised:
    about: The train runs at 70 km/h in UN and the on-board does not brake
    expect: [nok, 7, on-board, overspeed]
    before: {onwards: [defect: no-service-brake, {speed: 70, heedless: true}]}
  stop-at-95-m:
    about: The train stops just within 100 m of the border signal
    expect: ok
    change: {stop: {stop: 2305}}
  stop-at-106-m:
    about: The train stops just over 100 m before the border signal, and the platform lies nearer
    expect: not-run
    site: {usual_stop: 60 m}
    change: {stop: {stop: 2294}}
  stops-twice:
    about: The train first stops 400 m before the border signal, and then draws up
    expect: ok
    before: {stop: [stop: 2000, wait: 40, speed: 30]}
  second-ack-89-s:
    about: The driver acknowledges the second text after 89 s
    expect: ok
    change: {second-ack: {after: 89}}
    replace: {onwards: {wait: 10}}
    then: {wait: 35}
  second-ack-91-s:
    about: The driver acknowledges the second text after 91 s, when the service brake has come
    expect: [nok, 7, driver, ack-late]
    change: {second-ack: {after: 91}}
    replace: {onwards: {wait: 10}}
  no-stop:
    about: The RBC extends the MA and orders level 0, and the train crosses the border without a stop
    expect: [nok, 2, trackside, ma-too-long]
    replace: {stop: [speed: 45, drive: 1200, {send: authority, ma: 4500, level: {to: L0, at: 2400, window: 200}}, drive: 2250, driver: ack-level]}
    drop: [first-text, first-ack, select-level-0, close, closed]
  no-brake-ordered:
    about: The second text does not order the service brake for a late acknowledgement
    expect: [nok, 6, trackside, wrong-content]
    change: {border: {text: {brake: false}}}
  category-ignored:
    about: A freight train is permitted 160 km/h where its category has 120
    expect: [nok, 1, on-board, wrong-reaction]
    start: {freight-speed: 120, speed: 110}
    first: {defect: no-category}
  text-before-the-stop:
    about: The RBC sends the text while the train is still running
    expect: [nok, 3, trackside, wrong-content]
    drop: first-text
    before: {stop: [speed: 40, drive: 2100, {send: general, text: {words: PZB fehlt - Befehl anfordern, ack: true, to: 2400}}]}
  session-ends-early:
    about: The RBC ends the session while its text waits for the driver
    expect: [nok, 4, trackside, wrong-content]
    drop: close
    after: {first-text: [wait: 5, {send: general, orders: close-session}]}
  another-acknowledged-first:
    about: At the border the driver acknowledges another text, and 8 s later the one under test
    expect: ok
    before: {border: {balise: 2370, text: {words: Zugfunk Kanal 4, ack: true}}}
    after: {second-ack: {driver: ack-plain-text, after: 8}}
  second-text-other-direction:
    about: The border group has its text for the other direction
    expect: [nok, 6, trackside, wrong-content]
    change: {border: {text: , other-direction: {text: {words: PZB fehlt!, mode: UN, seconds: 90, ack: true, brake: true}}}}
  signal-at-stop:
    about: The log says that the border signal shows stop
    expect: open
    change: {signal-aspect: {detail: "border signal: stop"}}
