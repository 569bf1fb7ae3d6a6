# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.6.4
form: plk
network: PL
title: {pl: Komunikat z balis przy wskaźniku W24, de: Textmeldung zum Signal W24 aus einer Balisengruppe, en: "The text of sign W24, from a balise group"}
objective:
  pl: Sprawdzenie, że przy wyjeździe na tor lewy DMI pokazuje komunikat W24, a maszynista może go potwierdzić.
  de: Nachweis, dass das DMI bei Ausfahrt ins Gegengleis den Text W24 zeigt und der Tf ihn quittieren kann.
  en: To show that on leaving for the left-hand track the DMI shows the text W24, and that the driver can acknowledge it.
document:
  id: "3.6.4"
  title: "Komunikaty tekstowe wysyłane z balis (wskaźnik W24)"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Dokument nie ma kroku 3. Podaje też prędkość początkową 0, choć w kroku 1 pociąg jedzie; przyjmowana jest każda prędkość.
    de: Das Dokument hat keinen Schritt 3. Es nennt außerdem 0 als Anfangsgeschwindigkeit, obwohl der Zug in Schritt 1 fährt; jede Geschwindigkeit wird anerkannt.
    en: The document has no step 3. It also gives 0 as the speed at the start, though the train runs in step 1; any speed is accepted.

added: {checks: ["5.5"]}

start: [registered-in-fs]
steps:
  - id: "1"
    text:
      pl: Pociąg jedzie ku semaforowi wyjazdowemu z sygnałem zezwalającym i wskaźnikiem W24.
      de: Der Zug fährt auf ein Ausfahrsignal zu, das Fahrt und W24 zeigt.
      en: The train runs towards an exit signal that shows proceed and sign W24.
    expect: [{dmi: {level: L2, mode: FS, permitted: line}}]
  - id: "2"
    text: {pl: Pociąg jest przed tym semaforem., de: Der Zug befindet sich vor diesem Signal., en: The train is before that signal.}
    expect: [full-supervision]
  - id: "4"
    text:
      pl: Pociąg mija grupę balis za ostatnim rozjazdem, który prowadzi na tor lewy.
      de: Der Zug überfährt die Balisengruppe hinter der letzten Weiche, die ins Gegengleis führt.
      en: The train passes the balise group beyond the last points that lead to the left-hand track.
    trigger: true
    stimulus: {manual: {pl: Pociąg mija grupę balis z komunikatem W24, de: Der Zug überfährt die Balisengruppe mit dem Text W24, en: The train passes the balise group with the text W24}}
    stand-in: {balise: {text: "*W24*"}}
    response:
      dmi: {text: W24 - Potwierdź jazdę w kierunku przeciwnym do zasadniczego}
      within: $operator_time
      before: {balise-error: any}
      prompt: {position: ">= text-start@4", within: 10 s}
    expect:
      - {dmi: {level: L2, mode: FS}}
      - {use: sign-text-to-acknowledge, with: {sign: W24, step: "4"}}
  - id: "5"
    text: {pl: Maszynista potwierdza komunikat., de: Der Tf quittiert den Text., en: The driver acknowledges the text.}
    response: {acknowledges: "*W24*", within: $ack_time}
    expect:
      - {dmi: {level: L2, mode: FS, permitted: line}}
      - {text: {pl: Komunikat W24 znika z DMI, de: Der Text W24 erlischt auf dem DMI, en: The text W24 goes from the DMI}, dmi: {no-text: W24*}}
end:
  - {level: L2, mode: FS}
