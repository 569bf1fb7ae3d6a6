format: 1
id: PLK-3.6.3
title: The text of sign W6a, from a balise group
line: pl
start: {speed: 100, ma: 8000}
site: {crossing: 337/2160 + 800 m}
story:
  # The level crossing lies at 1400 m.
  - {balise: 600, text: {words: W6a - daj sygnal Bacznosc, from: 650, to: 1400}}
  - drive: 2200
variants:
  short-text:
    about: The text is only the sign's name
    expect: ok
    change: {balise: {text: {words: W6a}}}
  not-shown:
    about: The on-board reads the text and does not show it
    expect: [nok, 2, on-board, text-missing]
    before: {balise: {defect: no-text}}
  other-text:
    about: The group carries another text
    expect: [nok, 2, trackside, text-different]
    change: {balise: {text: {words: W6b - daj sygnal Bacznosc}}}
  inconsistent:
    about: The group's two balises disagree, so its message is rejected and the train is braked
    expect: [nok, 2, trackside, balise-inconsistent]
    reject: balise
  stays:
    about: The text is still shown beyond the crossing
    expect: [nok, 3, on-board, wrong-reaction]
    before: {balise: {defect: text-stays}}
  ends-40-m-beyond:
    about: The text goes 40 m beyond the crossing
    expect: ok
    site: {crossing: 337/2160 + 760 m}
  ends-60-m-beyond:
    about: The text goes 60 m beyond the crossing
    expect: [nok, 3, trackside, wrong-content]
    site: {crossing: 337/2160 + 740 m}
  in-sr:
    about: The train runs in SR
    expect: ok
    start: {mode: SR, speed: 35}
