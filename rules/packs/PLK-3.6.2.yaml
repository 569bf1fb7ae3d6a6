# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.6.2
form: plk
network: PL
title: {pl: Komunikat DSAT bez wykrytych usterek, de: Textmeldung einer DSAT-Anlage ohne Befund, en: The text of a DSAT detector that found no fault}
objective:
  pl: Sprawdzenie, że komunikat z urządzeń DSAT pojawia się na DMI bez żądania potwierdzenia i sam znika po 10 s.
  de: Nachweis, dass die Textmeldung einer DSAT-Zugdiagnoseanlage ohne Quittierungsaufforderung auf dem DMI erscheint und nach 10 s von selbst erlischt.
  en: To show that the text of a DSAT rolling stock detector appears on the DMI with no acknowledgement asked for, and goes by itself after 10 s.
document:
  id: "3.6.2"
  title: "Komunikaty tekstowe przekazane przez DSAT – brak usterek, brak przekroczeń wartości progowych"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Warunki wstępne dopuszczają tryby SN, FS, OS i SR, a punkty kontrolne wymieniają tylko FS. Przyjmowany jest każdy z tych trybów.
    de: Die Anfangsbedingungen erlauben SN, FS, OS und SR, die Prüfpunkte nennen nur FS. Jede dieser Betriebsarten wird anerkannt.
    en: The start conditions allow SN, FS, OS and SR, while the checkpoints name only FS. Each of these modes is accepted.
parameters:
  time_tolerance:
    text: {pl: tolerancja czasu wyświetlania, de: Toleranz der Anzeigedauer des Textes, en: tolerance of the time for which the text is shown}
    type: time
    default: 1.5 s
    own: true

start:
  - registered-in-any-mode
  - manual: {pl: Urządzenia DSAT są sprawne, de: Die DSAT-Anlage arbeitet, en: The DSAT detector works}
    inferred-from: {receives: {text: "*DSAT*"}, of: "5", within: 15 s}
steps:
  - id: "1"
    text: {pl: Zarejestrowany pociąg jedzie ku czujnikom DSAT., de: Der angemeldete Zug fährt auf die DSAT-Sensoren zu., en: The registered train runs towards the DSAT sensors.}
  - id: "2"
    text: {pl: Pociąg przejeżdża przez czujniki., de: Der Zug überfährt die Sensoren., en: The train passes over the sensors.}
    expect: [supervised-in-any-mode, listed-in-any-mode]
  - id: "3"
    text: {pl: Czujniki nie stwierdzają usterki., de: Die Sensoren stellen keinen Fehler fest., en: The sensors find no fault.}
  - id: "4"
    text: {pl: Dyżurny ruchu wywołuje informację przekazaną przez DSAT., de: Der Fdl ruft die Meldung der Anlage ab., en: The signaller calls up what the detector has reported.}
    trigger: true
    stimulus:
      text: {pl: RBC ma informację z DSAT, de: Dem RBC liegt die Meldung der Anlage vor, en: The RBC has the detector's report}
      any: [{trackside: dsat-report}, {trackside: {event: text-sent, detail: "*DSAT*"}}]
    stand-in: {rbc-sends: {text: "*DSAT*"}}
  - id: "5"
    text: {pl: RBC nadaje do pociągu komunikat DSAT., de: Das RBC sendet den DSAT-Text an den Zug., en: The RBC sends the DSAT text to the train.}
    response:
      text: {pl: RBC wysyła komunikat DSAT, de: Das RBC sendet den DSAT-Text, en: The RBC sends the DSAT text}
      rbc-sends: {text: "*DSAT*"}
      within: $answer_time
  - id: "6"
    text: {pl: Komunikat dociera do pociągu i pojawia się na DMI., de: Der Text erreicht den Zug und erscheint auf dem DMI., en: "The text reaches the train, and appears on the DMI."}
    response:
      text:
        pl: DMI pokazuje „Informacja system DSAT Funkcja Detekcji Przekroczenia nie wykryte”
        de: Das DMI zeigt „Informacja system DSAT Funkcja Detekcji Przekroczenia nie wykryte“
        en: The DMI shows “Informacja system DSAT Funkcja Detekcji Przekroczenia nie wykryte”
      dmi: {text: "Informacja*system*DSAT*Funkcja Detekcji*Przekroczenia nie wykryte*"}
      of: "4"
      within: $answer_time
  - id: "7"
    text: {pl: Maszynista nie musi potwierdzać komunikatu., de: Der Tf muss den Text nicht quittieren., en: The driver need not acknowledge the text.}
    expect:
      - text: {pl: Komunikat nie wymaga potwierdzenia, de: Der Text verlangt keine Quittierung, en: The text asks for no acknowledgement}
        at: dmi
        receives: {text: "*DSAT*", Q_TEXTCONFIRM: 0}
        since: "4"
        within: $reaction_time
  - id: "8"
    text: {pl: Po 10 s komunikat sam znika z DMI., de: Nach 10 s erlischt der Text auf dem DMI von selbst., en: After 10 s the text goes from the DMI by itself.}
    response:
      text: {pl: Komunikat znika po 10 s, de: Der Text erlischt nach 10 s, en: The text goes after 10 s}
      dmi: {no-text: "*DSAT*"}
      of: "6"
      after: 10 s - $time_tolerance
      within: 10 s + $time_tolerance
    expect:
      - text: {pl: Maszynista nie potwierdza komunikatu, de: Der Tf quittiert den Text nicht, en: The driver does not acknowledge the text}
        never: {acknowledges: "*DSAT*"}
        since: "6"
      - supervised-in-any-mode
      - listed-in-any-mode
end:
  - {level: [L2, LNTC]}
