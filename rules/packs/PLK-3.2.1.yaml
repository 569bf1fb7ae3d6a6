# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.2.1
form: plk
network: PL
title: {pl: Wyjazd z obszaru ETCS L2, de: Ausfahrt aus dem Level-2-Bereich, en: Leaving the level 2 area}
objective:
  pl: Sprawdzenie wyjazdu na linię bez ETCS, gdy maszynista potwierdza zmianę poziomu.
  de: Prüfung der Ausfahrt auf eine Strecke ohne ETCS, wobei der Tf den Levelwechsel quittiert.
  en: To test the exit to a line without ETCS, with the driver acknowledging the level change.
document:
  id: "3.2.1"
  title: "Wyjazd z obszaru ERTMS/ETCS L2 – zmiana poziomu potwierdzona przez maszynistę"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Kroki wymieniają tylko STM/SN, a warunki końcowe także poziom 0/UN. Oba są dopuszczalne.
    de: Die Schritte nennen nur STM/SN, die Endbedingungen auch Level 0/UN. Beides wird anerkannt.
    en: The steps name only STM/SN, and the end conditions also level 0/UN. Either is accepted.
family: exit
repeat-after: 8 min

added: {checks: ["1.5", "2.6", "3.6", "5.unbraked", "7.unbraked"], limits: ["3.3"]}

start: [under-way-in-fs]
steps:
  - nears-the-exit
  - id: "4"
    text:
      pl: Przed granicą DMI żąda potwierdzenia zmiany poziomu, a maszynista ją potwierdza.
      de: Vor der Grenze fordert das DMI zur Quittierung des Levelwechsels auf, und der Tf quittiert.
      en: Before the border, the DMI asks for the level change to be acknowledged, and the driver does so.
    note:
      pl: Potwierdzenie jest w terminie do 5 s po granicy; późniejsze należy do scenariusza 3.2.2.
      de: Bis 5 s nach der Grenze ist die Quittierung rechtzeitig; eine spätere gehört zu Szenario 3.2.2.
      en: The acknowledgement is in time up to 5 s after the border; a later one belongs to scenario 3.2.2.
    when: {any: [{driver: [ack-level-0, ack-level-ntc]}, {becomes: {level: [L0, LNTC]}}, {becomes: {min-front: "> border + $place_tolerance"}}]}
    expect:
      - {dmi: {symbol: ack-level}, since: "3", within: 0 s, provided: announced-in-step-3}
      - text: {pl: Maszynista potwierdza najpóźniej 5 s po granicy, de: Der Tf quittiert spätestens 5 s nach der Grenze, en: The driver acknowledges no later than 5 s after the border}
        driver: [ack-level-0, ack-level-ntc]
        of: "5"
        since: "3"
        within: 5 s
        provided: announced-in-step-3
      - {dmi: {level: L2, mode: FS}, since: 3 s, within: 0 s}
      - {panel: {train: true}}
  - id: "5"
    text:
      pl: Pociąg mija zapowiedziane miejsce zmiany poziomu lub grupę LTO.
      de: Der Zug überfährt die angekündigte Grenze oder die Gruppe LTO.
      en: The train passes the announced border, or group LTO.
    when: {use: at-the-border, with: {level: [L0, LNTC]}}
    response:
      text: {pl: Zmiana poziomu na granicy, de: Das Level wechselt an der Grenze, en: The level changes at the border}
      becomes: {level: [L0, LNTC]}
      max-front: ">= border - $place_tolerance"
      within: $reaction_time
    expect: [beyond-level-2, listed-until-the-rear-leaves, unbraked]
  - {use: leaves-the-rbc, with: {rear: "6", onwards: "7"}}
end: [after-the-exit]
