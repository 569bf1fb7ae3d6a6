# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.9.1
form: plk
network: PL
title: {pl: Bezwarunkowe zatrzymanie awaryjne, de: Unbedingter Nothalt, en: Unconditional emergency stop}
objective:
  pl: Sprawdzenie, że pociąg zatrzymuje się, gdy dyżurny ruchu wyśle z RBC bezwarunkowe zatrzymanie awaryjne (UES).
  de: Nachweis, dass der Zug hält, wenn der Fdl vom RBC aus einen unbedingten Nothalt (UES) sendet.
  en: To show that the train stops when the signaller sends an unconditional emergency stop (UES) from the RBC.
document:
  id: "3.9.1"
  title: "Pociąg znajduje się w przebiegu w trybie FS – dyżurny wydaje polecenie UES"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
family: emergency-stop

added: {checks: ["3.9"], limits: ["4.1"]}

start: [under-way-in-fs]
steps:
  - id: "1"
    text: {pl: Pociąg jedzie w L2/FS po nastawionym przebiegu., de: Der Zug fährt in L2/FS auf einer eingestellten Fahrstraße., en: The train runs in L2/FS on a route that is set.}
    expect: [full-supervision]
  - id: "2"
    text:
      pl: Dyżurny ruchu zauważa zagrożenie, wskazuje pociąg na panelu RBC i poleca zatrzymanie awaryjne.
      de: Der Fdl erkennt eine Gefahr, wählt den Zug am RBC-Bedienplatz und ordnet einen Nothalt an.
      en: The signaller notices a danger, picks the train on the RBC's panel and orders an emergency stop.
    trigger: true
    stimulus: {trackside: emergency-stop-ordered}
    stand-in: {rbc-sends: 16}
  - id: "3"
    text: {pl: RBC wysyła zatrzymanie awaryjne do pociągu., de: Das RBC sendet den Nothalt an den Zug., en: The RBC sends the emergency stop to the train.}
    response: {receives: 16}
    expect:
      - tripped
      - {sends: 147, within: 10 s}
  - id: "4"
    text: {pl: Pociąg staje., de: Der Zug kommt zum Stehen., en: The train comes to a stop.}
    response: {speed: 0, within: 3 min}
    expect: [tripped]
end:
  - {level: L2, mode: TR, speed: 0}
