# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.4.1
form: plk
network: PL
title: {pl: Start misji przy znanym położeniu, de: Start of Mission mit bekannter Position, en: Start of mission with a known position}
objective:
  pl: Sprawdzenie startu misji w L2 pociągu, który zna swoje położenie, aż do jazdy w trybie FS.
  de: Prüfung des Start of Mission in Level 2 bei bekannter Position des Zuges, bis zur Fahrt in FS.
  en: To test the start of mission in level 2 of a train that knows its position, up to running in FS.
document:
  id: "3.4.1"
  title: "Start Misji Pociągu – znana pozycja pociągu"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Zatwierdzenie danych i nawiązanie sesji mogą nastąpić w dowolnej kolejności, a RBC może pokazać pociąg od nawiązania sesji.
    de: Die Daten dürfen vor oder nach dem Aufbau der Sitzung bestätigt werden; von da an darf das RBC den Zug führen.
    en: The data may be confirmed before or after the session is set up, and the RBC may list the train from then on.
family: start-of-mission
repeat-after: 5 min
# With message 41 the RBC accepts a train whose position it cannot confirm.
recognise: [{never: {receives: 41}, within: $operator_time, before: {sends: 132}}]

added: {checks: ["6.answer", "8.waits"]}

start:
  - {level: L2, mode: SB, speed: 0, position-known: true}
  - manual: {pl: Urządzenia srk są sprawne, de: Das Stellwerk arbeitet, en: The interlocking works}
    at: cmi-il
    inferred-from: {ma: true, of: "8"}
  - text: {pl: "Nie ma przebiegu: RBC nie odpowiada na Start od razu zezwoleniem", de: "Keine Fahrstraße ist eingestellt: Das RBC antwortet auf Start nicht sofort mit einer MA", en: "No route is set: the RBC does not answer Start with an MA at once"}
    at: cmi-il
    never: {new-ma: any}
    of: "5"
    within: 3 s
    before: {dmi: {text: "*"}}
steps:
  - id: "1"
    text:
      pl: Pociąg stoi w obszarze L2 w trybie SB i zna swoje położenie.
      de: Der Zug steht in SB im Level-2-Bereich und kennt seine Position.
      en: The train stands in the level 2 area in SB, and knows its position.
    expect:
      - {dmi: {level: L2, mode: SB}}
      - {panel: {train: false}}
  - id: "2"
    text:
      pl: Maszynista podaje swój identyfikator i numer pociągu oraz wybiera poziom 2.
      de: Der Tf gibt Tf-Nummer und Zugnummer ein und wählt Level 2.
      en: The driver enters the driver id and the train's number, and selects level 2.
    trigger: true
    stimulus: mission-begins
    expect: [{panel: {train: false}}]
  - id: "3"
    text: {pl: Maszynista zatwierdza wprowadzone dane., de: Der Tf bestätigt die Eingaben., en: The driver confirms the entries.}
    stimulus: entries-confirmed
    expect:
      - {dmi: {level: L2, mode: SB}}
      - not-listed-so-far
  - id: "4"
    text: {pl: Pociąg łączy się z RBC., de: Der Zug baut die Verbindung zum RBC auf., en: The train connects to the RBC.}
    response: rbc-answers-the-call
    expect: [{dmi: {symbol: radio}}]
  - id: "5"
    text: {pl: Maszynista wybiera Start., de: Der Tf wählt Start., en: The driver selects Start.}
    stimulus: start-selected
  - id: "6"
    text:
      pl: RBC potwierdza komunikatem tekstowym, że odebrało żądanie zezwolenia.
      de: Das RBC bestätigt den Eingang der MA-Anforderung mit einer Textmeldung.
      en: By a text message, the RBC confirms that it has the request for an MA.
    response: {dmi: {text: "*wezwanie o zezwolenie na jazdę odebrane*"}, within: $answer_time}
    expect:
      - {dmi: {level: L2, mode: SB}}
      - {panel: {train: true}}
      - {use: text-answers, with: {request: "5", words: "*wezwanie o zezwolenie na jazdę odebrane*"}}
  - id: "7"
    text:
      pl: Dyżurny ruchu nastawia przebieg spod semafora przed pociągiem, który podaje sygnał zezwalający.
      de: Der Fdl stellt die Fahrstraße ab dem Signal vor dem Zug ein, das auf Fahrt geht.
      en: The signaller sets the route from the signal ahead of the train, which clears.
    stimulus: {text: {pl: Nastawiony przebieg spod następnego semafora, de: Die Fahrstraße ab dem nächsten Signal ist eingestellt, en: The route from the next signal is set}, trackside: route-set, since: "5"}
    stand-in: {new-ma: any}
  - id: "8"
    text:
      pl: RBC przesyła MA z profilem OS, który sięga do pierwszego licznika osi lub złącza izolowanego.
      de: Das RBC sendet eine MA mit OS-Profil bis zum ersten Achszähler oder Isolierstoß.
      en: The RBC sends an MA with an OS profile up to the first axle counter or insulated joint.
    response: {new-ma: any, within: $answer_time}
    expect:
      - departs-on-sight
      - ends-at-the-joint
      - {dmi: {level: L2}}
      - asks-for-on-sight
      - {panel: {train: true}}
      - id: waits
        text: {pl: Tryb OS dopiero po potwierdzeniu, de: Der Wechsel nach OS erfolgt erst mit der Quittierung, en: OS is entered only on the acknowledgement}
        never: {mode: OS}
        before: {driver: ack-os}
  - id: "9"
    text: {pl: Maszynista potwierdza OS., de: Der Tf quittiert OS., en: The driver acknowledges OS.}
    response: acknowledges-on-sight
    expect:
      - {dmi: {level: L2, mode: OS}}
      - {panel: {train: true}}
  - id: "10"
    text: {pl: Urządzenia pokładowe nadzorują prędkość trybu OS., de: Das Fahrzeuggerät überwacht die OS-Höchstgeschwindigkeit., en: The on-board supervises the speed limit of OS.}
    expect:
      - {dmi: {level: L2, mode: OS}}
      - on-sight-at-40
      - {use: stays-on-sight, with: {step: "11"}}
      - {use: never-faster-on-sight, with: {speed: 40, step: "11"}}
      - {panel: {train: true}}
  - id: "11"
    text:
      pl: Minimalne bezpieczne czoło pociągu mija koniec profilu OS i urządzenia same przechodzą do FS.
      de: Die minimale sichere Zugspitze verlässt das OS-Profil, und das Fahrzeuggerät wechselt selbsttätig nach FS.
      en: The train's min safe front end leaves the OS profile, and the on-board changes to FS by itself.
    when: {use: on-sight-ends, with: {step: "8"}}
    response: {use: upgrades-to-fs, with: {step: "8"}}
    expect:
      - {dmi: {level: L2, mode: FS}}
      - {panel: {train: true}}
end: [mission-under-way]
