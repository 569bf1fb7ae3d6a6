# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.2.2
form: plk
network: PL
title: {pl: Wyjazd z obszaru ETCS L2 bez potwierdzenia zmiany poziomu, de: Ausfahrt aus dem Level-2-Bereich ohne Quittierung, en: Leaving the level 2 area without acknowledging}
objective:
  pl: Sprawdzenie, że pociąg zostaje zahamowany, gdy przy wyjeździe z L2 maszynista nie potwierdzi zmiany poziomu.
  de: Nachweis, dass der Zug gebremst wird, wenn der Tf bei der Ausfahrt aus Level 2 den Levelwechsel nicht quittiert.
  en: To show that the train is braked if, on leaving level 2, the driver does not acknowledge the level change.
document:
  id: "3.2.2"
  title: "Wyjazd z obszaru ERTMS/ETCS L2 – zmiana poziomu niepotwierdzona przez maszynistę"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Jeśli koniec pociągu minie granicę już podczas hamowania, RBC może wyrejestrować pociąg przed krokiem 8.
    de: Überfährt der Zugschluss die Grenze während der Bremsung, darf das RBC den Zug schon vor Schritt 8 abmelden.
    en: If the rear passes the border while the train brakes, the RBC may remove the train before step 8.
family: exit
repeat-after: 8 min

added: {checks: ["7.unbraked", "9.unbraked"], limits: ["3.3"]}

start: [under-way-in-fs]
steps:
  - nears-the-exit
  - id: "4"
    text:
      pl: Przed granicą DMI żąda potwierdzenia zmiany poziomu. Maszynista celowo nie reaguje.
      de: Vor der Grenze fordert das DMI zur Quittierung des Levelwechsels auf. Der Tf quittiert absichtlich nicht.
      en: Before the border, the DMI asks for the level change to be acknowledged. On purpose, the driver does not.
    when: {use: at-the-border, with: {level: [L0, LNTC]}}
    expect:
      - {dmi: {symbol: ack-level}, since: "3", within: 0 s}
      - {dmi: {level: L2, mode: FS}, since: 3 s, within: 0 s}
      - {panel: {train: true}, since: 1 s}
  - id: "5"
    text:
      pl: Czoło pociągu mija granicę lub grupę LTO, a maszynista nie potwierdza przez kolejne 5 s.
      de: Die Zugspitze überfährt die Grenze oder die Gruppe LTO, und der Tf quittiert weitere 5 s lang nicht.
      en: The train's front passes the border or group LTO, and the driver does not acknowledge for another 5 s.
    stimulus:
      text: {pl: Brak potwierdzenia do 5 s po granicy, de: Keine Quittierung bis 5 s nach der Grenze, en: No acknowledgement up to 5 s after the border}
      never: {driver: [ack-level-0, ack-level-ntc]}
      since: "3"
      within: 5 s
    response: {use: brakes-unacknowledged, with: {border: "4"}}
    expect:
      - text: {pl: Zmiana poziomu na granicy, de: Das Level wechselt an der Grenze, en: The level changes at the border}
        becomes: {level: [L0, LNTC]}
        max-front: ">= border - $place_tolerance"
        of: "4"
        within: $reaction_time
      - {dmi: {symbol: ack-level}, until: "7"}
      - beyond-level-2
      - {use: brake-held, with: {ack: [ack-level-0, ack-level-ntc]}}
      - listed-until-the-rear-leaves
  - id: "6"
    text: {pl: Pociąg staje. Urządzenia pokładowe zgłaszają RBC położenie., de: Der Zug kommt zum Stehen. Das Fahrzeuggerät meldet dem RBC seine Position., en: The train comes to a stop. The on-board reports its position to the RBC.}
    stimulus:
      text: {pl: Pociąg staje przed potwierdzeniem, de: Der Zug hält vor der Quittierung, en: The train stops before the acknowledgement}
      speed: 0
      before: {driver: [ack-level-0, ack-level-ntc]}
    expect:
      - text: {pl: Raport położenia z nowym poziomem, de: Eine Positionsmeldung mit dem neuen Level, en: A position report with the new level}
        sends: {M_LEVEL: [0, 1]}
        since: "4"
        within: 15 s
  - id: "7"
    text: {pl: Dopiero teraz maszynista potwierdza zmianę poziomu., de: Erst jetzt quittiert der Tf den Levelwechsel., en: Only now does the driver acknowledge the level change.}
    stimulus: {driver: [ack-level-0, ack-level-ntc]}
    response: brake-released
    expect: [beyond-level-2, listed-until-the-rear-leaves, unbraked]
  - {use: leaves-the-rbc, with: {rear: "8", onwards: "9"}}
end: [after-the-exit]
