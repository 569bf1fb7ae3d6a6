# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.6.5
form: plk
network: PL
title: {pl: Komunikat do potwierdzenia przy wskaźniku W18, de: Zu quittierende Textmeldung zur Tafel W18, en: "The text of sign W18, to be acknowledged"}
objective:
  pl: Sprawdzenie, że przy jeździe po torze lewym DMI pokazuje komunikat W18 i usuwa go po potwierdzeniu.
  de: Nachweis, dass das DMI im Gegengleis den Text W18 zeigt und ihn nach der Quittierung löscht.
  en: To show that on the left-hand track the DMI shows the text W18, and removes it once it is acknowledged.
document:
  id: "3.6.5"
  title: "Komunikaty tekstowe wymagające potwierdzenia (wskaźnik W18)"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Warunki wstępne dopuszczają tryby SN, FS, OS i SR, a punkty kontrolne wymieniają tylko FS. Przyjmowany jest każdy z tych trybów.
    de: Die Anfangsbedingungen erlauben SN, FS, OS und SR, die Prüfpunkte nennen nur FS. Jede dieser Betriebsarten wird anerkannt.
    en: The start conditions allow SN, FS, OS and SR, while the checkpoints name only FS. Each of these modes is accepted.

start: [registered-in-any-mode]
steps:
  - id: "1"
    text:
      pl: Zarejestrowany pociąg jedzie po torze lewym szlaku z samoczynną blokadą liniową.
      de: Der angemeldete Zug fährt im Gegengleis einer Strecke mit Selbstblock.
      en: The registered train runs on the left-hand track of a line with automatic block.
  - id: "2"
    text:
      pl: Pociąg dojeżdża do ostatniego semafora odstępowego, oznaczonego wskaźnikiem W18.
      de: Der Zug erreicht das letzte Blocksignal, das die Tafel W18 trägt.
      en: The train comes up to the last block signal, which bears sign W18.
    trigger: true
    stimulus: {manual: {pl: Pociąg dojeżdża do wskaźnika W18, de: Der Zug erreicht die Tafel W18, en: The train comes up to sign W18}}
    stand-in: {telegram: {text: "*W18*"}}
    response:
      dmi: {text: W18}
      within: $operator_time
      before: {balise-error: any}
      prompt: {position: ">= text-start@2", within: 10 s}
    expect:
      - {use: sign-text-to-acknowledge, with: {sign: W18, step: "2"}}
      - supervised-in-any-mode
      - listed-in-any-mode
  - id: "3"
    text: {pl: Maszynista potwierdza komunikat., de: Der Tf quittiert den Text., en: The driver acknowledges the text.}
    response: {acknowledges: "*W18*", within: $ack_time}
    expect:
      - {dmi: {no-text: W18}}
      - supervised-in-any-mode
end:
  - {level: [L2, LNTC], mode: [FS, OS, SR, SN]}
