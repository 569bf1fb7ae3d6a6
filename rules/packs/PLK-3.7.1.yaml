# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.7.1
form: plk
network: PL
title: {pl: Przejście z trybu FS do manewrów, de: Beginn des Rangierens aus FS, en: Starting to shunt from FS}
objective:
  pl: Sprawdzenie, że pociąg stojący w L2/FS przechodzi za zgodą RBC do trybu SH, kończy misję i zostaje wyrejestrowany.
  de: Nachweis, dass ein in L2/FS stehender Zug mit Zustimmung des RBC nach SH wechselt, seine Mission beendet und im RBC abgemeldet wird.
  en: To show that a train standing in L2/FS changes to SH with the RBC's consent, ends its mission, and is removed from the RBC.
document:
  id: "3.7.1"
  title: "Rozpoczęcie manewrowania w trybie ETCS L2/FS"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.

start:
  - {level: L2, mode: FS, speed: 0, session: true, position-known: true}
  - interlocking-works
steps:
  - id: "1"
    text: {pl: Zarejestrowany pociąg stoi na stacji w L2/FS., de: Der angemeldete Zug steht in L2/FS in einem Bahnhof., en: The registered train stands at a station in L2/FS.}
    expect:
      - {dmi: {level: L2, mode: FS}}
      - {panel: {train: true}}
  - {use: shunting-begins, with: {mode: FS}}
end:
  - {level: L2, mode: SH}
