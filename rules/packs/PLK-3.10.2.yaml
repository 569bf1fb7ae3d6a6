# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.10.2
form: plk
network: PL
title: {pl: Usterka systemu zależnościowego, de: Ausfall des Stellwerks, en: The interlocking fails}
objective:
  pl: Sprawdzenie, że po awarii systemu zależnościowego RBC samo zatrzymuje pociąg, a po jej usunięciu pociąg wraca przez SR i OS do FS.
  de: Nachweis, dass das RBC den Zug bei Ausfall des Stellwerks selbsttätig anhält und der Zug nach der Entstörung über SR und OS wieder nach FS gelangt.
  en: To show that the RBC stops the train by itself when the interlocking fails, and that after the recovery the train returns to FS by way of SR and OS.
document:
  id: "3.10.2"
  title: "Usterka systemu zależnościowego"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: "Po kroku 9 wykonuje się jedną z dwóch gałęzi: A, gdy maszynista wybiera „Start” w trybie PT, albo B, gdy wybiera go w trybie SR."
    de: "Nach Schritt 9 wird einer von zwei Zweigen gefahren: A, wenn der Tf Start in PT wählt, B, wenn in SR."
    en: "After step 9 one of two branches is driven: A if the driver selects start in PT, B if in SR."
family: [emergency-stop, on-sight]
# With a recorder alone, only the later steps tell this from PLK-3.9.1.
recognise:
  - {any: [{trackside: interlocking-failure}, {driver: start}], before: {becomes: {mode: [FS, SB, SH]}}}

checks:
  request-received:
    text: {pl: DMI pokazuje „$words”, de: Das DMI zeigt „$words“, en: The DMI shows “$words”}
    dmi: {text: [Żądanie MA otrzymane, Żądanie zezwolenia na jazdę MA otrzymane]}
    within: $answer_time
  standing-after-the-trip:
    text: {pl: "Prędkość docelowa 0 km/h", de: Zielgeschwindigkeit 0 km/h, en: "Target speed 0 km/h"}
    at: dmi
    any: [{permitted: [0, none]}, {target: 0}]
    inferred-from: {mode: [TR, PT]}
  at-40-in-sr:
    - {dmi: {level: L2, mode: SR}}
    - text: {pl: "Prędkość dozwolona 40 km/h (20 km/h, póki działa „Pomiń”)", de: "Zulässige Geschwindigkeit 40 km/h (20 km/h, solange Override wirkt)", en: Permitted speed 40 km/h (20 km/h while override lasts)}
      any:
        - {dmi: {permitted: 40}}
        - {dmi: {permitted: 20, symbol: override}}
        - {inferred: {mode: SR, permitted: none, mode-speed: 40}}
      inferred-from: {mode: SR, brake: none, mode-speed: 40}
    - {panel: {train: true}}

sequences:
  returns-to-fs:
    - id: $route
      text:
        pl: Dyżurny ruchu nastawia przebieg spod następnego semafora, który podaje sygnał zezwalający.
        de: Der Fdl stellt die Fahrstraße ab dem nächsten Signal ein, das Fahrt zeigt.
        en: The signaller sets the route from the next signal, which shows proceed.
      stimulus: {trackside: route-set, since: "9"}
      stand-in: {receives: {packet: 15}}
    - id: $ma
      text: {pl: RBC przesyła MA z profilem OS do złącza za semaforem., de: Das RBC sendet eine MA mit OS-Profil bis zum Isolierstoß hinter dem Signal., en: The RBC sends an MA with an OS profile up to the track joint beyond the signal.}
      note:
        pl: Dokument wymienia tu tryb SR. Według SUBSET-026 (5.9.2.2) pociąg od razu przechodzi do OS; przyjmowane są oba tryby.
        de: Das Dokument nennt hier SR. Nach SUBSET-026 (5.9.2.2) ist der Zug sofort in OS; beides wird anerkannt.
        en: The document lists SR here. By SUBSET-026 (5.9.2.2) the train is in OS at once; both are accepted.
      response: {receives: {packet: 15}, within: $answer_time}
      expect:
        - {profile: OS}
        - ends-at-the-joint
        - {dmi: {level: L2, mode: [SR, OS]}}
        - {use: on-sight-requested, with: {from: $ma, by: $ack}}
        - {panel: {train: true}}
    - id: $ack
      text: {pl: Maszynista potwierdza tryb OS., de: Der Tf quittiert OS., en: The driver acknowledges OS.}
      response: {driver: ack-os, within: $ack_time}
      expect:
        - {dmi: {level: L2, mode: OS}}
        - {panel: {train: true}}
    - id: $supervised
      text: {pl: Urządzenia pokładowe nadzorują prędkość trybu OS., de: Das Fahrzeuggerät überwacht die OS-Geschwindigkeit., en: The on-board supervises the speed of OS.}
      expect:
        - {use: on-sight-supervised, with: {speed: 40}}
        - {use: stays-on-sight, with: {step: $fs}}
        - {use: never-faster-on-sight, with: {speed: 40, step: $fs}}
    - {use: leaves-on-sight, with: {leave: $fs, onwards: $last}}

added: {checks: ["12A.answer", "12B.answer", "18B.6", "18B.unbraked", "19A.6", "19A.unbraked"], limits: ["4.1"]}

start: [under-way-in-fs]
steps:
  - id: "1"
    text:
      pl: Pociąg jedzie w L2/FS przez okręg danego systemu zależnościowego.
      de: Der Zug fährt in L2/FS durch den Bereich des Stellwerks.
      en: The train runs in L2/FS through the area of the interlocking.
    expect: [full-supervision]
  - id: "2"
    text: {pl: System zależnościowy ulega awarii., de: Das Stellwerk fällt aus., en: The interlocking fails.}
    trigger: true
    stimulus: {trackside: interlocking-failure}
    stand-in: {rbc-sends: 16}
    expect: [{panel: {interlocking-failed: true}, inferred-from: {rbc-sends: 16}}]
  - id: "3"
    text: {pl: RBC samo wysyła bezwarunkowe zatrzymanie awaryjne., de: Das RBC sendet selbsttätig einen unbedingten Nothalt., en: "By itself, the RBC sends an unconditional emergency stop."}
    response: {receives: 16, within: $answer_time}
    expect:
      - tripped
      - id: automatic
        text: {pl: Nikt nie poleca tego zatrzymania, de: Niemand ordnet diesen Nothalt an, en: Nobody orders that stop}
        never: {trackside: emergency-stop-ordered}
        since: "2"
        within: 0 s
        inferred-from: {trackside: interlocking-failure, of: "2", within: 0 s}
  - id: "4"
    text: {pl: Pociąg staje., de: Der Zug kommt zum Stehen., en: The train comes to a stop.}
    response: {speed: 0, within: 3 min}
    expect:
      - {dmi: {level: L2, mode: TR}}
      - standing-after-the-trip
      - {panel: {train: true}}
  - id: "5"
    text: {pl: Maszynista potwierdza tryb TR., de: Der Tf quittiert den Trip., en: The driver acknowledges the trip.}
    stimulus: {driver: ack-trip}
    response: {mode: PT}
    expect:
      - {dmi: {level: L2, mode: PT}}
      - standing-after-the-trip
      - {panel: {train: true}}
  - id: "6"
    text: {pl: "Dopóki trwa awaria, RBC nie wydaje MA.", de: "Solange die Störung andauert, erteilt das RBC keine MA.", en: "While the failure lasts, the RBC gives no MA."}
    expect:
      - text: {pl: RBC nie wysyła MA aż do usunięcia awarii, de: "Das RBC sendet keine MA, bis das Stellwerk wieder arbeitet", en: The RBC sends no MA until the interlocking has recovered}
        never: {rbc-sends: {packet: 15}}
        since: "4"
        until: "9"
        inferred-from: {never: {receives: {packet: 15}}, since: "4", until: "9"}
  - id: "7"
    text: {pl: Maszynista prosi dyżurnego ruchu o instrukcje., de: Der Tf bittet den Fdl um Weisung., en: The driver asks the signaller for instructions.}
  - id: "8"
    text: {pl: "Dyżurny ruchu podaje, jak jechać dalej.", de: "Der Fdl teilt mit, wie weitergefahren wird.", en: The signaller says how to go on.}
  - id: "9"
    text: {pl: System zależnościowy znów działa., de: Das Stellwerk arbeitet wieder., en: The interlocking works again.}
    stimulus: {trackside: interlocking-recovery, since: "4"}
    stand-in: {driver: start}
  - either:
      - steps:
          - id: 9A
            text: {pl: Gałąź A., de: Zweig A., en: Branch A.}
          - id: 10A
            text: {pl: Pociąg stoi w L2/PT., de: Der Zug steht in L2/PT., en: The train stands in L2/PT.}
            when: {level: L2, mode: PT}
          - id: 11A
            text: {pl: Maszynista wybiera „Start”., de: Der Tf wählt Start., en: The driver selects start.}
            stimulus: {driver: start, mode: PT}
            response: {sends: 132}
          - id: 12A
            text: {pl: RBC potwierdza żądanie komunikatem tekstowym., de: Das RBC bestätigt die Anforderung mit einer Textmeldung., en: The RBC confirms the request with a text.}
            note:
              pl: Dokument wymienia tu tryb SR, choć „Pomiń” następuje dopiero w kroku 13A; przyjmowany jest też tryb PT.
              de: Das Dokument nennt hier SR, obwohl Override erst in Schritt 13A folgt; auch PT wird anerkannt.
              en: The document lists SR here, though the override comes only in step 13A; PT is accepted too.
            response: {use: request-received, with: {words: Żądanie MA otrzymane}}
            expect:
              - {dmi: {level: L2, mode: [PT, SR]}}
              - standing-after-the-trip
              - {panel: {train: true}}
              - {use: text-answers, with: {request: 11A, words: "*MA otrzymane"}}
          - id: 13A
            text:
              pl: Maszynista wybiera „Pomiń” i w trybie SR podjeżdża pod najbliższy semafor.
              de: Der Tf wählt Override und zieht in SR bis zum nächsten Signal vor.
              en: The driver selects override, and in SR draws up to the next signal.
            stimulus: {driver: override, since: 11A}
            response: {mode: SR}
            expect:
              - {dmi: {level: L2, mode: SR}}
              - {use: ceiling, with: {speed: 20, basis: {mode: SR, brake: none, most-restrictive-speed: 20}}}
          - {use: returns-to-fs, with: {route: 14A, ma: 15A, ack: 16A, supervised: 17A, fs: 18A, last: 19A}}
      - steps:
          - id: 9B
            text: {pl: Gałąź B., de: Zweig B., en: Branch B.}
          - id: 10B
            text: {pl: Pociąg jest w L2/SR., de: Der Zug ist in L2/SR., en: The train is in L2/SR.}
            when: {level: L2, mode: SR}
            expect: [at-40-in-sr]
          - id: 11B
            text: {pl: Maszynista wybiera „Start”., de: Der Tf wählt Start., en: The driver selects start.}
            stimulus: {driver: start, mode: SR}
            response: {sends: 132}
          - id: 12B
            text: {pl: RBC potwierdza żądanie komunikatem tekstowym., de: Das RBC bestätigt die Anforderung mit einer Textmeldung., en: The RBC confirms the request with a text.}
            response: {use: request-received, with: {words: Żądanie zezwolenia na jazdę MA otrzymane}}
            expect: [at-40-in-sr, {use: text-answers, with: {request: 11B, words: "*MA otrzymane"}}]
          - {use: returns-to-fs, with: {route: 13B, ma: 14B, ack: 15B, supervised: 16B, fs: 17B, last: 18B}}
end:
  - text: {pl: Pociąg został zatrzymany hamowaniem nagłym na polecenie RBC, de: Der Zug wurde auf Befehl des RBC durch eine Zwangsbremsung angehalten, en: The train was stopped by the emergency brake on the RBC's order}
    brake: emergency
    of: "3"
