# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.1.1
form: plk
network: PL
title: {pl: Wjazd do obszaru ETCS L2, de: Einfahrt in den Level-2-Bereich, en: Entering the level 2 area}
objective:
  pl: Sprawdzenie wjazdu z linii bez ETCS L2, gdy maszynista potwierdza zmianę poziomu.
  de: Prüfung der Einfahrt von einer Strecke ohne Level 2, wobei der Tf den Levelwechsel quittiert.
  en: To test the entry from a line without level 2, with the driver acknowledging the level change.
document:
  id: "3.1.1"
  title: "Wjazd do obszaru ERTMS/ETCS L2"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
family: entry
recognise: [heads-for-level-2]
repeat-after: 5 min

added: {checks: ["9.5", "9.unbraked"], limits: ["8.2", "8.3", "8.4"]}

start: [before-the-entry]
steps:
  - {use: enters-level-2, with: {acknowledged: "8"}}
  - id: "8"
    text:
      pl: Najpóźniej 5 s po minięciu granicy maszynista potwierdza zmianę poziomu.
      de: Spätestens 5 s nach der Grenze quittiert der Tf den Levelwechsel.
      en: No later than 5 s after the border, the driver acknowledges the level change.
    note:
      pl: Potwierdzenie jeszcze przed granicą, gdy DMI już go żąda, także mieści się w terminie.
      de: Auch eine Quittierung vor der Grenze ist rechtzeitig, sobald das DMI dazu auffordert.
      en: An acknowledgement before the border, once the DMI asks for it, is also in time.
    response: {driver: ack-level-2, of: "7", since: "4", within: 5 s}
    expect:
      - {dmi: {level: L2, mode: FS, permitted: line}, of: "7", within: 8 s}
      - {panel: {train: true}}
  - id: "9"
    text: {pl: Urządzenia pokładowe nadzorują jazdę według MA., de: Das Fahrzeuggerät überwacht den Zug nach seiner MA., en: The on-board supervises the train by its MA.}
    when: {level: L2}
    expect:
      - supervised-in-fs
      - text: {pl: Brak hamowania po upływie czasu na potwierdzenie, de: Keine Bremsung nach Ablauf der Quittierungszeit, en: No brake once the time for the acknowledgement is over}
        always: {brake: none}
        of: "7"
        after: 5 s
        within: 8 s
      - undisturbed
end:
  - {level: L2, mode: FS}
