# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.1.2
form: plk
network: PL
title: {pl: Wjazd do obszaru ETCS L2 bez potwierdzenia zmiany poziomu, de: Einfahrt in den Level-2-Bereich ohne Quittierung, en: Entering the level 2 area without acknowledging}
objective:
  pl: Sprawdzenie, że pociąg zostaje zahamowany, gdy przy wjeździe do L2 maszynista nie potwierdzi zmiany poziomu.
  de: Nachweis, dass der Zug gebremst wird, wenn der Tf bei der Einfahrt in Level 2 den Levelwechsel nicht quittiert.
  en: To show that the train is braked if, on entering level 2, the driver does not acknowledge the level change.
document:
  id: "3.1.2"
  title: "Wjazd do obszaru ERTMS/ETCS L2 – zmiana poziomu niepotwierdzona przez maszynistę"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Warunki wstępne wymieniają sesję z RBC, której kroki 1 i 2 nie dopuszczają. Obowiązują kroki.
    de: Die Anfangsbedingungen nennen eine Sitzung mit dem RBC, was die Schritte 1 und 2 ausschließen. Es gelten die Schritte.
    en: The start conditions list a session with the RBC, which steps 1 and 2 rule out. The steps stand.
family: entry
recognise: [heads-for-level-2]
repeat-after: 5 min

added: {checks: ["6.5", "11.unbraked"]}

start: [before-the-entry]
steps:
  - {use: enters-level-2, with: {acknowledged: "10"}}
  - id: "8"
    text:
      pl: Maszynista celowo nie potwierdza zmiany poziomu przez 5 s od granicy.
      de: Der Tf lässt den Levelwechsel nach der Grenze absichtlich 5 s lang unquittiert.
      en: On purpose, the driver leaves the level change unacknowledged for 5 s after the border.
    stimulus:
      text: {pl: Brak potwierdzenia do 5 s po granicy, de: Keine Quittierung bis 5 s nach der Grenze, en: No acknowledgement up to 5 s after the border}
      never: {driver: ack-level-2}
      since: "4"
      within: 5 s
    response: {use: brakes-unacknowledged, with: {border: "7"}}
    expect:
      - {dmi: {level: L2, mode: FS}}
      - {use: brake-held, with: {ack: ack-level-2}}
      - {panel: {train: true, ma: true}}
  - id: "9"
    text: {pl: Pociąg staje., de: Der Zug kommt zum Stehen., en: The train comes to a stop.}
    stimulus:
      text: {pl: Pociąg staje przed potwierdzeniem, de: Der Zug hält vor der Quittierung, en: The train stops before the acknowledgement}
      speed: 0
      before: {driver: ack-level-2}
  - id: "10"
    text: {pl: Dopiero teraz maszynista potwierdza zmianę poziomu., de: Erst jetzt quittiert der Tf den Levelwechsel., en: Only now does the driver acknowledge the level change.}
    stimulus: {driver: ack-level-2}
    response: brake-released
    expect: [full-supervision]
  - id: "11"
    text: {pl: Urządzenia pokładowe nadzorują jazdę według MA., de: Das Fahrzeuggerät überwacht den Zug nach seiner MA., en: The on-board supervises the train by its MA.}
    expect: [supervised-in-fs, undisturbed]
end:
  - {level: L2, mode: FS}
