# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.6.1
form: plk
network: PL
title: {pl: Komunikat dyżurnego ruchu do wybranego pociągu, de: Textmeldung des Fdl an einen Zug, en: A text from the signaller to one train}
objective:
  pl: Sprawdzenie, że tekst wpisany przez dyżurnego ruchu dociera do wskazanego pociągu i pojawia się na DMI.
  de: Nachweis, dass ein vom Fdl eingegebener Text den gewählten Zug erreicht und auf dessen DMI erscheint.
  en: To show that a text typed by the signaller reaches the chosen train and appears on its DMI.
document:
  id: "3.6.1"
  title: "Komunikaty tekstowe do wybranego pociągu wprowadzone przez dyżurnego ruchu"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
repeat-after: 10 s
# The texts that an RBC sends by itself belong to other cases.
recognise:
  - {any: [{trackside: text-sent}, {rbc-sends: {message: 24, text: "*", D_TEXTDISPLAY: [0, 32767]}}], within: 0 s}
  - never:
      any:
        - {receives: {text: ["*DSAT*", W6*, W18*, W24*, "*PZB*", "*MA otrzymane*", Wezwanie o zezwolenie*]}}
        - {receives: {packet: 65, text: "*"}}
    within: 5 s
  - any: [{trackside: text-sent}, {rbc-sends: {text: "*"}, any: [{tsr: false}, {position: "> tsr-end"}]}]
    within: 15 s

start:
  - registered-in-fs
  - manual: {pl: Stanowisko RBC jest sprawne, de: Der RBC-Bedienplatz arbeitet, en: The RBC's workstation works}
    at: rbc
    inferred-from: {panel: {train: true}}
steps:
  - id: "1"
    text: {pl: Dyżurny ruchu wskazuje pociąg po jego numerze., de: Der Fdl wählt den Zug anhand der Zugnummer., en: The signaller picks the train by its running number.}
  - id: "2"
    text: {pl: Dyżurny ruchu pisze treść komunikatu., de: Der Fdl gibt den Text ein., en: The signaller types the text.}
  - id: "3"
    text: {pl: Dyżurny ruchu nadaje komunikat do tego pociągu., de: Der Fdl sendet den Text an diesen Zug., en: The signaller sends the text to that train.}
    trigger: true
    stimulus: {trackside: text-sent}
    stand-in: {rbc-sends: {text: "*"}}
  - id: "4"
    text: {pl: Komunikat dociera do pociągu i pojawia się na DMI., de: Der Text erreicht den Zug und erscheint auf dem DMI., en: "The text reaches the train, and appears on the DMI."}
    note:
      pl: Potwierdzenie przez maszynistę jest opcjonalne i nie podlega ocenie.
      de: Die Quittierung durch den Tf ist freigestellt und wird nicht beurteilt.
      en: The driver's acknowledgement is optional, and is not judged.
    response:
      text: {pl: Pociąg odbiera komunikat tekstowy, de: Der Zug erhält eine Textmeldung, en: The train receives a text message}
      receives: {text: "*"}
      within: $answer_time
    expect:
      - {text: {pl: DMI pokazuje cały nadany komunikat, de: Das DMI zeigt den gesendeten Text vollständig, en: The DMI shows the whole text that was sent}, dmi: {sent-text: "4"}, within: 10 s}
      - id: typed
        manual:
          de: Der angezeigte Text ist der ganze eingegebene
          pl: Wyświetlony tekst to cały tekst wpisany przez dyżurnego
          en: The text shown is all that the signaller typed
        at: dmi
        inferred-from: {trackside: {event: text-sent, detail: "*"}, of: "3", within: 0 s}
end:
  - {level: L2, mode: FS}
