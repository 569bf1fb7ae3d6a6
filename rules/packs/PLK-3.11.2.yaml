# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.11.2
form: plk
network: PL
title: {pl: Niesprawny przejazd kategorii B (Osp 1), de: Gestörter Bahnübergang der Kategorie B (Osp 1), en: A faulty category B level crossing (Osp 1)}
objective:
  pl: Sprawdzenie, że przy sygnale Osp 1 pociąg dostaje z balis komunikat i ograniczenie do 20 km/h, które obowiązuje, dopóki czoło nie minie przejazdu.
  de: Nachweis, dass eine Balisengruppe dem Zug bei Signalbegriff Osp 1 eine Textmeldung und eine Beschränkung auf 20 km/h übermittelt, die gilt, bis die Zugspitze den Bahnübergang verlassen hat.
  en: To show that with the aspect Osp 1 a balise group gives the train a text and a restriction to 20 km/h, which holds until the front has passed the crossing.
document:
  id: "3.11.2"
  title: "Przejazd pociągu przez niesprawny przejazd kolejowy kategorii B"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Warunki końcowe podają 20 km/h, a zaraz potem pozwalają przyspieszyć; przyjmowana jest każda prędkość zgodna z MA.
    de: Die Endbedingungen nennen 20 km/h und erlauben dann das Beschleunigen; jede Geschwindigkeit im Rahmen der MA wird anerkannt.
    en: The end conditions give 20 km/h, and then allow the train to speed up; any speed within the MA is accepted.

checks:
  crossing-text:
    text: {pl: DMI pokazuje komunikat o usterce przejazdu, de: Das DMI zeigt die Textmeldung zur Störung des Bahnübergangs, en: The DMI shows the text about the crossing's fault}
    dmi: {sent-text: "3"}
    since: $since
    of: $step

added: {checks: ["3.text-sent", "6.6", "6.unbraked", "all.1"]}

start:
  - under-way-in-fs
  - manual: {pl: Urządzenia na przejeździe są niesprawne (Osp 1), de: Die Sicherungsanlage des Bahnübergangs ist gestört (Osp 1), en: The crossing's equipment is faulty (Osp 1)}
    inferred-from: {balise: {packet: 65}, of: "3", within: 0 s}
throughout: [no-trip]
steps:
  - id: "1"
    text:
      pl: Pociąg jedzie w L2/FS, a jego MA sięga za przejazd.
      de: Der Zug fährt in L2/FS mit einer MA, die über den Bahnübergang hinausreicht.
      en: The train runs in L2/FS, with an MA that reaches beyond the level crossing.
    expect: [full-supervision]
  - id: "2"
    text:
      pl: Pociąg mija czujnik, lecz z powodu usterki przejazd się nie załącza.
      de: Der Zug befährt den Einschaltkontakt, doch wegen der Störung schaltet der Bahnübergang nicht ein.
      en: The train passes the sensor, but the fault keeps the crossing from being activated.
  - id: "3"
    text:
      pl: Tarcza wskazuje Osp 1 albo jest ciemna. Jej grupa balis przekazuje TSR 20 km/h na przejazd, ważne dla czoła pociągu.
      de: Das Überwachungssignal zeigt Osp 1 oder ist dunkel. Seine Balisengruppe sendet für den Bahnübergang eine Langsamfahrstelle mit 20 km/h, die für die Zugspitze gilt.
      en: The warning signal shows Osp 1 or is dark. Its balise group sends a TSR of 20 km/h for the crossing, which applies to the train's front.
    trigger: true
    stimulus: {manual: {pl: Pociąg mija tarczę niesprawnego przejazdu, de: Der Zug fährt am Überwachungssignal des gestörten Bahnübergangs vorbei, en: The train passes the warning signal of the faulty crossing}}
    stand-in:
      any:
        - {balise: {packet: 65, Q_FRONT: 1}}
        - {balise: {packet: 65, V_TSR: 4}}
        - {balise: {text: ["*uster*przejazd*", "*niespraw*przejazd*", "*uszkodz*przejazd*", "*awari*przejazd*"]}}
        - {balise: {text: ["*przejazd*uster*", "*przejazd*niespraw*", "*przejazd*uszkodz*", "*przejazd*awari*"]}}
    response: {balise: {packet: 65}}
    expect:
      - {text: {pl: TSR wynosi 20 km/h, de: Die Langsamfahrstelle erlaubt 20 km/h, en: The TSR is for 20 km/h}, balise: {packet: 65, V_TSR: 4}, within: 0 s}
      - {text: {pl: TSR dotyczy czoła pociągu, de: Die Langsamfahrstelle gilt für die Zugspitze, en: The TSR applies to the train's front}, balise: {packet: 65, Q_FRONT: 1}, within: 0 s}
      - {dmi: {level: L2, mode: FS}}
      - {use: crossing-text, with: {since: "3", step: "4"}}
      - {panel: {train: true, ma: true}}
      - id: text-sent
        text: {pl: Wraz z TSR nadchodzi komunikat, de: Mit der Langsamfahrstelle kommt eine Textmeldung, en: A text comes with the TSR}
        any: [{balise: {packet: 65, text: "*"}}, {telegram: {text: "*przejazd*"}}]
        since: "3"
        of: "4"
        provided: {dmi: {sent-text: "3"}, since: "3", of: "4"}
      - id: wording
        text: {pl: Wyświetlony komunikat dotyczy przejazdu, de: Die angezeigte Textmeldung betrifft den Bahnübergang, en: The text shown is about the crossing}
        dmi: {text: "*przejazd*"}
        since: "3"
        of: "4"
        provided:
          text: {pl: nadany komunikat zawiera słowo „przejazd”, de: der gesendete Text enthält das Wort „przejazd“, en: the text that was sent has the word “przejazd”}
          telegram: {text: "*przejazd*"}
          since: "3"
          of: "4"
  - id: "4"
    text: {pl: Pociąg zwalnia zgodnie z TSR i wjeżdża na przejazd., de: Der Zug bremst auf die Langsamfahrstelle ab und erreicht den Bahnübergang., en: "The train slows down for the TSR, and reaches the crossing."}
    note:
      pl: DMI pokazuje 20 km/h dopiero przy dojeździe do TSR, dlatego prędkość sprawdza się tutaj, a nie w kroku 3.
      de: Das DMI zeigt 20 km/h erst bei Annäherung an die Langsamfahrstelle; die Geschwindigkeit wird daher hier geprüft und nicht in Schritt 3.
      en: The DMI shows 20 km/h only on the approach to the TSR, so the speed is checked here and not in step 3.
    when: {position: ">= tsr-start@3"}
    expect:
      - {dmi: {level: L2, mode: FS}}
      - {text: {pl: Prędkość dozwolona 20 km/h na całym przejeździe, de: Zulässige Geschwindigkeit 20 km/h auf dem ganzen Bahnübergang, en: Permitted speed 20 km/h over the whole crossing}, dmi: {permitted: 20}, since: 1 s, until: "5"}
      - {text: {pl: Pociąg zwolnił do 20 km/h, de: Der Zug hat auf 20 km/h abgebremst, en: The train has slowed to 20 km/h}, speed: "<= 25"}
      - {use: crossing-text, with: {since: 5 s, step: "4"}}
      - {panel: {train: true, ma: true}}
  - id: "5"
    text: {pl: Czoło pociągu opuszcza przejazd., de: Die Zugspitze verlässt den Bahnübergang., en: The train's front leaves the crossing.}
    when: {position: ">= tsr-end@3 - $place_tolerance"}
    response: {use: tsr-lifted-beyond, with: {step: "3", place: tsr-end@3}}
    expect:
      - full-supervision
      - {use: crossing-text, with: {since: "5", step: "5"}}
  - id: "6"
    text: {pl: Pociąg jedzie dalej według swojego MA., de: Der Zug fährt mit seiner MA weiter., en: The train runs on under its MA.}
    expect: [full-supervision, runs-on, undisturbed]
end:
  - {level: L2, mode: FS}
  - text: {pl: Prędkość zgodna z MA, de: Die Geschwindigkeit liegt im Rahmen der MA, en: The speed is within the MA}
    speed: "<= permitted + 5 km/h"
