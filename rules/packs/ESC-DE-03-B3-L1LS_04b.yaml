# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: ESC-DE-03-B3-L1LS_04b
form: db-esc
network: DE
title:
  de: Mit Override am Halt zeigenden Signal vorbei
  pl: Minięcie semafora wskazującego „Stój” z funkcją Override
  en: Passing a signal at stop with override
objective:
  de: Nachweis, dass Override den Wechsel nach TR verhindert, wenn der Zug auf besonderen Auftrag an einem Halt zeigenden Hauptsignal vorbeifährt.
  pl: Wykazanie, że funkcja Override zapobiega przejściu w tryb TR, gdy pociąg na specjalne polecenie mija semafor wskazujący „Stój”.
  en: To show that override prevents the change to TR when the train passes a main signal at stop on a special order.
document:
  id: "ESC-DE-03-B3-L1LS_04b_Override"
  title: "Vorbeifahrt am Halt zeigenden Signal mit besonderem Auftrag (Override)"
  esc_type: ESC-DE-03-B3-L1LS
  version: "1.1"
  author: DB InfraGO AG
  baseline: "3"
  scope: {de: "Streckentest, Level 1 Limited Supervision", pl: "Test na linii, poziom 1 Limited Supervision", en: "Line test, level 1 Limited Supervision"}
  site:
    de: "Basel Bad Rbf: von Ausfahrsignal N70 (km 2,090) oder N72 (km 2,095) nach Gleis 1 in Basel Bad Bf. Oder Basel Bad Bf: von Einfahrsignal A451 (km 269,577) oder A452 (km 269,551) in die Gleise 2 bis 10."
    pl: "Basel Bad Rbf: od semafora wyjazdowego N70 (km 2,090) lub N72 (km 2,095) na tor 1 stacji Basel Bad Bf. Albo Basel Bad Bf: od semafora wjazdowego A451 (km 269,577) lub A452 (km 269,551) na tory od 2 do 10."
    en: "Basel Bad Rbf: from exit signal N70 (km 2.090) or N72 (km 2.095) to track 1 at Basel Bad Bf. Or Basel Bad Bf: from entry signal A451 (km 269.577) or A452 (km 269.551) into tracks 2 to 10."
  history:
    de: |
      1.0 | 29.09.2023 | alle | Erstfassung
      1.1 | 20.02.2024 | alle | Schritt 4 auf Hinweis der ERA berichtigt; redaktionell überarbeitet
    pl: |
      1.0 | 2023-09-29 | wszystkie | Pierwsze wydanie
      1.1 | 2024-02-20 | wszystkie | Krok 4 poprawiony po uwadze ERA; zmiany redakcyjne
    en: |
      1.0 | 2023-09-29 | all | First issue
      1.1 | 2024-02-20 | all | Step 4 corrected after a comment by ERA; edited
  cause_section: jru
notes:
  - de: Ziel des Tests ist, dass TR nie eintritt. Ein Wechsel nach TR zählt zu dem Schritt, in dem er geschieht.
    pl: Celem jest, aby tryb TR w ogóle nie wystąpił. Przejście w TR obciąża krok, w którym nastąpiło.
    en: The aim is that TR never occurs. A change to TR counts against the step in which it happens.
repeat-after: 5 s

checks:
  signal-at-stop: {balise: {packet: 12, V_MAIN: 0}}
  in-ls: {dmi: {level: L1, mode: LS}}

added: {checks: ["5.4", "5.unbraked", "end.3"]}

start:
  - {level: L1, mode: LS, speed: 0}
  - manual: {de: Der Zug steht vor einem Halt zeigenden Signal, pl: Pociąg stoi przed semaforem wskazującym „Stój”, en: The train stands before a signal at stop}
    inferred-from: {balise: {packet: 12, V_MAIN: 0}, of: "3", within: 0 s}
throughout:
  - {never: {mode: TR}, text: {de: Kein Wechsel in die Betriebsart TR, pl: Tryb nigdy nie zmienia się na TR, en: The mode never changes to TR}}
steps:
  - id: "1"
    text:
      de: Der Zug ist in L1LS am Fahrt zeigenden Hauptsignal vorbeigefahren und hält vor dem nächsten, das Halt zeigt.
      pl: W L1LS pociąg minął semafor zezwalający na jazdę i zatrzymuje się przed następnym, który wskazuje „Stój”.
      en: In L1LS, the train has passed a main signal at proceed, and stops before the next one, which shows stop.
    expect: [in-ls]
  - id: "2"
    text:
      de: Der Fdl gibt Ersatzsignal oder einen schriftlichen Befehl. Der Tf bedient im Stillstand Override.
      pl: Dyżurny ruchu podaje sygnał zastępczy lub wydaje rozkaz pisemny. Na postoju maszynista wybiera Override.
      en: The signaller gives the subsidiary signal or a written order. At standstill, the driver selects override.
    trigger: true
    stimulus: {driver: override}
    expect:
      - {dmi: {level: L1, mode: SR, symbol: override}}
  - id: "3"
    text:
      de: Der Zug fährt am Halt zeigenden Hauptsignal und an dessen Datenpunkt vorbei.
      pl: Pociąg mija semafor wskazujący „Stój” i jego grupę balis.
      en: The train passes the main signal at stop and its balise group.
    note:
      de: Der Datenpunkt beendet Override. Das Symbol muss deshalb nur bis zu ihm angezeigt sein.
      pl: Grupa balis kończy działanie Override, więc symbol musi być widoczny tylko do niej.
      en: The balise group ends the override, so the symbol need only be shown up to it.
    stimulus: signal-at-stop
    expect:
      - {dmi: {level: L1, mode: SR}}
      - {dmi: {symbol: override}, since: 1 s, within: 0 s}
  - id: "4"
    text:
      de: An einem späteren Datenpunkt wechselt das Fahrzeug von SR nach LS und verlangt dafür die Quittung.
      pl: Przy jednej z dalszych grup balis urządzenia pokładowe przechodzą z SR w LS i żądają potwierdzenia.
      en: At a later balise group the on-board changes from SR to LS, and asks for an acknowledgement.
    when: {balise: {packet: 12, V_MAIN: "> 0"}}
    response: {mode: LS}
    expect:
      - {profile: LS}
      - in-ls
      - {dmi: {symbol: ack-ls}}
  - id: "5"
    text:
      de: Der Tf quittiert LS binnen 5 s und fährt nach den Signalen weiter.
      pl: Maszynista potwierdza tryb LS w ciągu 5 s i jedzie dalej według sygnałów.
      en: The driver acknowledges LS within 5 s, and drives on by the signals.
    note:
      de: Die 5 s zählen ab dem Wechsel nach LS.
      pl: Czas 5 s liczy się od przejścia w tryb LS.
      en: The 5 s count from the change to LS.
    response: {driver: ack-ls, within: 5 s, of: "4"}
    expect:
      - in-ls
      - {dmi: {no-symbol: ack-ls}}
      - unbraked
end:
  - {level: L1, mode: LS}
  - text: {de: "Der Zug fährt, ohne dass die Überwachung bremst", pl: Pociąg jedzie bez interwencji hamulca, en: "The train runs, with no brake intervention"}
    speed: "> 0"
    brake: none
    within: 2 min
