# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.7.2
form: plk
network: PL
title: {pl: Przejście z trybu SR do manewrów, de: Beginn des Rangierens aus SR, en: Starting to shunt from SR}
objective:
  pl: Sprawdzenie, że pociąg stojący w L2/SR przechodzi za zgodą RBC do trybu SH, kończy misję i zostaje wyrejestrowany.
  de: Nachweis, dass ein in L2/SR stehender Zug mit Zustimmung des RBC nach SH wechselt, seine Mission beendet und im RBC abgemeldet wird.
  en: To show that a train standing in L2/SR changes to SH with the RBC's consent, ends its mission, and is removed from the RBC.
document:
  id: "3.7.2"
  title: "Rozpoczęcie manewrowania w trybie ETCS L2/SR"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.

start:
  - {level: L2, mode: SR, speed: 0, session: true, position-known: true}
  - manual: {pl: Urządzenia srk są sprawne, de: Das Stellwerk arbeitet, en: The interlocking works}
    at: cmi-il
    inferred-from: {receives: 28, of: "5", within: 0 s}
steps:
  - id: "1"
    text: {pl: Zarejestrowany pociąg stoi na stacji w L2/SR., de: Der angemeldete Zug steht in L2/SR in einem Bahnhof., en: The registered train stands at a station in L2/SR.}
    expect:
      - {dmi: {level: L2, mode: SR}}
      - {use: ceiling, with: {speed: 40, basis: {mode: SR, brake: none, most-restrictive-speed: 40}}}
      - {panel: {train: true}}
  - {use: shunting-begins, with: {mode: SR}}
end:
  - {level: L2, mode: SH}
