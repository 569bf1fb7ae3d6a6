format: 1
id: PLK-3.11.1
title: A level crossing in working order
line: pl
start: {speed: 120, ma: 8000}
site: {warning_signal: 337/2200}
story:
  # The crossing's warning signal and its group stand at 1000 m, the crossing lies at 2100 m.
  - balise: 1000
  - {drive: 2900, as: onwards}
variants:
  restricted:
    about: The group restricts the crossing to 20 km/h although it works
    expect: [nok, 3, trackside, wrong-content]
    change: {balise: {tsr: {from: 2100, to: 2130, speed: 20, front: true}}}
  missed:
    about: The group is not read, and the linking reaction stops the train
    expect: [nok, 3, trackside, balise-missed]
    lose: balise
  silent-rbc:
    about: The RBC stops sending life signs, and T_NVCONTACT runs out
    expect: [nok, 4, trackside, contact-expired]
    before: {onwards: {withhold: 24}}
  overspeed:
    about: The driver exceeds the permitted speed, and the on-board brakes
    expect: [nok, 4, driver, overspeed]
    before: {onwards: [{speed: 175, heedless: true}, drive: 2400, speed: 120]}
  slowed:
    about: The on-board holds the train to 20 km/h at the crossing, though nothing orders that
    expect: [nok, 4, on-board, wrong-reaction]
    before: {onwards: [speed: 18, drive: 2050, limit: 20, drive: 2130, limit: none, speed: 120]}
  restricted-by-radio:
    about: The RBC restricts the crossing to 20 km/h although it works
    expect: [nok, 4, trackside, wrong-content]
    before: {balise: {send: general, tsr: {from: 2100, to: 2130, speed: 20, front: true}}}
  restricted-further-on:
    about: The RBC has a TSR for works that begin 600 m beyond the crossing
    expect: ok
    before: {balise: {send: general, tsr: {from: 2900, to: 3200, speed: 100}}}
