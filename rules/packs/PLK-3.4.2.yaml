# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.4.2
form: plk
network: PL
title: {pl: Start misji przy nieznanym położeniu, de: Start of Mission mit unbekannter Position, en: Start of mission with an unknown position}
objective:
  pl: Sprawdzenie startu misji w L2, gdy pociąg nie zna położenia i dyżurny ruchu przypisuje mu położenie przybliżone.
  de: Prüfung des Start of Mission in Level 2, wenn der Zug keine Position hat und der Fdl ihm eine ungefähre zuweist.
  en: To test the start of mission in level 2 when the train has no position, and the signaller assigns it an approximate one.
document:
  id: "3.4.2"
  title: "Start Misji Pociągu – nieznana pozycja pociągu"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Dwa kroki mają w dokumencie numer 6; drugi to tutaj 6b. Poziom i tryb końcowy są puste; przyjęto poziom 2 i FS.
    de: Zwei Schritte tragen die Nummer 6; der zweite heißt hier 6b. Level und Betriebsart am Ende sind nicht angegeben; angenommen werden Level 2 und FS.
    en: Two steps carry the number 6; here the second is 6b. The final level and mode are blank, and taken as level 2 and FS.
  - pl: Zatwierdzenie danych i nawiązanie sesji mogą nastąpić w dowolnej kolejności, a RBC może pokazać pociąg od nawiązania sesji.
    de: Die Daten dürfen vor oder nach dem Aufbau der Sitzung bestätigt werden; von da an darf das RBC den Zug führen.
    en: The data may be confirmed before or after the session is set up, and the RBC may list the train from then on.
family: start-of-mission
repeat-after: 5 min
recognise:
  - any: [{rbc-receives: {Q_STATUS: 2}}, {rbc-sends: 41}]
    since: 1 s
    within: $operator_time
    before: {any: [{rbc-receives: 132}, {rbc-sends: 43}, {rbc-receives: {Q_STATUS: 1}}]}

checks:
  # A stored position that is invalid is deleted only when the RBC accepts the train (message 41).
  position-not-known: {position-known: false, of: "2", since: 1 s, within: $operator_time, before: {any: [{sends: 132}, {receives: 43}, {sends: {Q_STATUS: 1}}]}}
  reports-the-group:
    text: {pl: Pociąg wysyła raport położenia ze znaną grupą balis, de: Der Zug sendet eine Positionsmeldung mit bekannter Balisengruppe, en: The train sends a position report with a known balise group}
    sends: {message: [132, 136], NID_LRBG: "< 16777215"}
    within: 15 s
  route-authorisation: {receives: {message: 2, packet: 63}}

start:
  - {level: L2, mode: SB, speed: 0}
  - position-not-known
  - manual: {pl: "Urządzenia srk są sprawne, a przebieg nie jest nastawiony", de: "Das Stellwerk arbeitet, und keine Fahrstraße ist eingestellt", en: "The interlocking works, and no route is set"}
    at: cmi-il
    inferred-from: {receives: {message: 2, packet: 63}, of: "7", within: 0 s}
steps:
  - id: "1"
    text:
      pl: Pociąg stoi w obszarze L2 w trybie SB i nie zna swojego położenia.
      de: Der Zug steht in SB im Level-2-Bereich und kennt seine Position nicht.
      en: The train stands in the level 2 area in SB, and does not know its position.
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
    text: {pl: Pociąg łączy się z RBC., de: Der Zug baut die Verbindung zum RBC auf., en: The train connects to the RBC.}
    response: rbc-answers-the-call
    expect: [{dmi: {symbol: radio}}]
  - id: "4"
    text: {pl: Maszynista zatwierdza wprowadzone dane., de: Der Tf bestätigt die Eingaben., en: The driver confirms the entries.}
    stimulus: entries-confirmed
    expect:
      - {dmi: {level: L2, mode: SB}}
      - not-listed-so-far
  - id: "5"
    text: {pl: Maszynista wybiera Start i pociąg przechodzi do trybu SR., de: "Der Tf wählt Start, und der Zug wechselt nach SR.", en: "The driver selects Start, and the train enters SR."}
    note:
      pl: Dokument nie podaje treści komunikatu. Wystarczy tekst, który mówi o pozycji lub położeniu. Jeśli nie nadało go RBC, może pochodzić z urządzeń pokładowych, a takich tekstów JRU nie zapisuje.
      de: Das Dokument nennt den Wortlaut nicht. Jeder Text, der die Position betrifft, genügt. Sendet ihn nicht das RBC, kann er vom Fahrzeuggerät selbst stammen; das zeichnet die JRU nicht auf.
      en: The document does not give the text's wording. Any that speaks of the position will do. Unless the RBC sends it, it may be the on-board's own, which the JRU does not record.
    stimulus: start-selected
    response: {dmi: {level: L2, mode: SR}, text: {pl: "Poziom 2, tryb SR", de: "Level 2, Betriebsart SR", en: "Level 2, mode SR"}, within: $operator_time}
    expect:
      - text: {pl: Komunikat o nieznanym położeniu, de: "Eine Textmeldung besagt, dass die Position unbekannt ist", en: A text says that the position is unknown}
        dmi: {text: ["*pozycj*", "*położeni*", "*lokalizac*", "*position*"]}
        since: "2"
        before: {position-known: true}
        provided:
          text: {pl: RBC nadaje komunikat tekstowy, de: das RBC sendet eine Textmeldung, en: the RBC sends a text}
          receives: {text: "*"}
          since: "2"
          before: {position-known: true}
      - {panel: {train: true}}
  - id: "6"
    text:
      pl: Maszynista podaje dyżurnemu ruchu semafor, przed którym stoi, i pociąg dostaje w RBC położenie przybliżone.
      de: Der Tf teilt dem Fdl mit, vor welchem Signal der Zug steht, und dieser erhält im RBC eine ungefähre Position.
      en: The driver tells the signaller at which signal the train stands, and it is given an approximate position in the RBC.
    stimulus:
      text: {pl: Pociąg pojawia się na planie torów panelu RBC, de: Der Zug erscheint im Gleisbild des RBC-Bedienplatzes, en: The train appears on the track layout of the RBC's panel}
      trackside: position-assigned
      since: "2"
    stand-in: route-authorisation
  - id: "6b"
    text:
      pl: Dyżurny ruchu nastawia przebieg spod semafora przed pociągiem, który podaje sygnał zezwalający.
      de: Der Fdl stellt die Fahrstraße ab dem Signal vor dem Zug ein, das auf Fahrt geht.
      en: The signaller sets the route from the signal ahead of the train, which clears.
    stimulus: {text: {pl: Nastawiony przebieg spod następnego semafora, de: Die Fahrstraße ab dem nächsten Signal ist eingestellt, en: The route from the next signal is set}, trackside: route-set, since: "5"}
    stand-in: route-authorisation
  - id: "7"
    text:
      pl: RBC zezwala na jazdę w trybie SR i podaje grupy balis leżące w przebiegu.
      de: Das RBC erlaubt SR und nennt die Balisengruppen im Fahrweg.
      en: The RBC authorises SR, and lists the balise groups on the route.
    response:
      text: {pl: Pociąg odbiera zezwolenie SR z listą balis (pakiet 63), de: Der Zug erhält eine SR-Erlaubnis mit Balisenliste (Paket 63), en: The train receives an SR authorisation with a list of balises (packet 63)}
      receives: {message: 2, packet: 63}
      since: "5"
      before: {new-ma: any}
    expect:
      - {dmi: {level: L2, mode: SR}, text: {pl: "Poziom 2, tryb SR", de: "Level 2, Betriebsart SR", en: "Level 2, mode SR"}, before: {balise: {Q_LINK: 1}}}
  - id: "8"
    text:
      pl: Pociąg mija grupę balis przed semaforem wyjazdowym.
      de: Der Zug überfährt die Balisengruppe vor dem Ausfahrsignal.
      en: The train passes the balise group before the exit signal.
    when: {balise: {Q_LINK: 1}}
    response: reports-the-group
    expect: [{mode: SR, since: 1 s}]
  - either:
      - steps:
          - id: "9"
            text:
              pl: Pociąg mija grupę balis przed rozjazdami i wjeżdża na ich odcinek.
              de: Der Zug überfährt die Balisengruppe vor der Weiche und fährt in deren Abschnitt ein.
              en: The train passes the balise group before the points, and enters their section.
            when: {balise: {Q_LINK: 1}, before: {any: [{new-ma: any, profile: OS}, {becomes: {mode: OS}}]}}
            response: reports-the-group
            expect: [{mode: SR, since: 1 s}]
          - id: "10"
            text: {pl: RBC przesyła MA do jazdy w trybie FS., de: Das RBC sendet eine MA für die Fahrt in FS., en: The RBC sends an MA for running in FS.}
            response: {mode: FS, within: $operator_time, prompt: {rbc-sends: {packet: 15}, within: $answer_time}}
            expect:
              - {dmi: {level: L2, mode: FS}}
              - {panel: {train: true}}
      - steps:
          - id: "9b"
            text:
              pl: Jeśli grupa przed semaforem ma dwie balisy, RBC już tam przesyła MA z profilem OS do złącza.
              de: Hat die Gruppe vor dem Signal zwei Balisen, sendet das RBC schon dort eine MA mit OS-Profil bis zum Isolierstoß.
              en: If the group before the signal has two balises, the RBC sends an MA there already, with an OS profile up to the joint.
            when: {new-ma: any, profile: OS, before: {mode: FS}}
            response: {mode: OS, within: $ack_time}
            expect: [on-sight-lasts, ends-at-the-joint]
          - id: "10b"
            text: {pl: Za złączem pociąg przechodzi do trybu FS., de: Hinter dem Isolierstoß wechselt der Zug nach FS., en: "Beyond the joint, the train changes to FS."}
            when: {use: on-sight-ends, with: {step: 9b}}
            response: {use: upgrades-to-fs, with: {step: 9b}}
            expect:
              - {dmi: {level: L2, mode: FS}}
              - {panel: {train: true}}
end: [mission-under-way]
