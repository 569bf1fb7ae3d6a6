# yaml-language-server: $schema=../schema/pack.schema.json
# Entering and leaving level 2 in PKP PLK's scenarios.
format: 1
checks:
  before-the-entry:
    - {level: LNTC, mode: SN}
    - text:
        pl: Urządzenia srk są sprawne, a semafor graniczny wskazuje sygnał zezwalający
        de: Das Stellwerk arbeitet, und das Grenzsignal zeigt Fahrt
        en: The interlocking works, and the border signal shows proceed
      at: cmi-il
      inferred: {not: {aspect: {signal: ["*graniczn*", "*border*"], shows: ["*stój*", "*stop*"]}}}
      of: "6"
      within: 0 s
      provided: {manual: {pl: dziennik mówi o tym właśnie semaforze granicznym, de: das Protokoll meint dieses Grenzsignal, en: the log means this border signal}}
      inferred-from: {ma: true, of: "6"}
  heads-for-level-2: {any: [{announces: L2}, {becomes: {level: L2}}], within: 15 min}
  connected-in-sn:
    - {dmi: {level: LNTC, mode: SN, symbol: radio}}
    - {panel: {train: true}}
  supervised-in-fs:
    - {dmi: {level: L2, mode: FS, permitted: line}}
    - {panel: {train: true}}

  # The brake that follows when the level change of step $border is not acknowledged within T_ACK.
  brakes-unacknowledged:
    text:
      pl: Hamowanie służbowe 5 s po zmianie poziomu
      de: Die Betriebsbremse wird 5 s nach dem Levelwechsel ausgelöst
      en: The service brake comes 5 s after the level change
    at: dmi
    brake: service
    of: $border
    after: 5 s - $timer_tolerance
    within: 5 s + $timer_tolerance + $reaction_time
  brake-held:
    text: {pl: Hamowanie służbowe trwa do potwierdzenia, de: Die Betriebsbremse wirkt bis zur Quittierung, en: The service brake stays on until the acknowledgement}
    always: {brake: service}
    before: {any: [{driver: $ack}, {becomes: {speed: 0}}]}
  brake-released: {text: {pl: Hamowanie służbowe zostaje zwolnione, de: Die Betriebsbremse wird gelöst, en: The service brake is released}, at: dmi, brake: none}

  # If a gap hides the announcement, the attempt is found by the level change.
  announced-in-step-3: {announces: [L0, LNTC], of: "3", within: 0 s}
  beyond-level-2:
    text: {pl: Poziom STM i tryb SN albo poziom 0 i tryb UN, de: Level STM und Betriebsart SN oder Level 0 und Betriebsart UN, en: "Level STM and mode SN, or level 0 and mode UN"}
    any: [{dmi: {level: LNTC, mode: SN}}, {dmi: {level: L0, mode: UN}}]
  # The level has changed, or should have.
  at-the-border: {any: [{level: $level}, {min-front: "> border + $place_tolerance"}]}
  listed-until-the-rear-leaves:
    text:
      pl: RBC pokazuje pociąg, dopóki jego koniec nie minie granicy
      de: Das RBC führt den Zug, bis der Zugschluss die Grenze überfahren hat
      en: The RBC lists the train until its rear has passed the border
    at: rbc
    always: {any: [{panel: {train: true}}, {rear: ">= border - $place_tolerance"}]}
    before: {rear: ">= border - $place_tolerance"}
  after-the-exit:
    - text: {pl: Poziom STM i tryb SN albo poziom 0 i tryb UN, de: Level STM und Betriebsart SN oder Level 0 und Betriebsart UN, en: "Level STM and mode SN, or level 0 and mode UN"}
      any: [{level: LNTC, mode: SN}, {level: L0, mode: UN}]
    - {panel: {train: false}, text: {pl: Pociąg jest wyrejestrowany z RBC, de: Der Zug ist im RBC nicht mehr angemeldet, en: The train is no longer registered with the RBC}}

sequences:
  # Steps 1 to 7. $acknowledged is the step in which the driver answers the request.
  enters-level-2:
    - id: "1"
      text:
        pl: Pociąg jest na szlaku przed grupą balis NR i nie ma sesji z RBC. Przebieg do obszaru L2 jest nastawiony.
        de: Der Zug befindet sich ohne Sitzung auf der Strecke vor der Balisengruppe NR. Die Fahrstraße in den Level-2-Bereich ist eingestellt.
        en: The train is on the line before balise group NR, with no session. The route into the level 2 area is set.
      expect:
        - {dmi: {level: LNTC, mode: SN}}
        - {panel: {train: false}}
    - id: "2"
      text:
        pl: Pociąg przejeżdża nad grupą NR, która poleca rejestrację w sieci GSM-R.
        de: Der Zug überfährt die Gruppe NR, die das Einbuchen in das GSM-R-Netz anordnet.
        en: The train passes group NR, which orders it to register with the GSM-R network.
      response: {balise: {packet: 45}}
      expect:
        - {dmi: {level: LNTC, mode: SN, no-symbol: radio}}
        - {panel: {train: false}}
    - id: "3"
      text:
        pl: Pociąg przejeżdża nad grupą RE i łączy się z RBC.
        de: Der Zug überfährt die Gruppe RE und baut die Verbindung zum RBC auf.
        en: The train passes group RE, and connects to the RBC.
      trigger: true
      stimulus:
        text: {pl: Pociąg odczytuje polecenie nawiązania sesji (pakiet 42), de: Der Zug liest den Befehl zum Aufbau einer Sitzung (Paket 42), en: The train reads the order to open a session (packet 42)}
        balise: {packet: 42, Q_RBC: 1}
      response:
        text: {pl: Sesja z RBC zostaje nawiązana przed granicą (wiadomość 159), de: Die Sitzung ist vor der Grenze aufgebaut (Nachricht 159), en: The session is established before the border (message 159)}
        sends: 159
        before: {level: L2}
      expect: [connected-in-sn]
    - id: "4"
      text:
        pl: Pociąg dojeżdża do grupy LTA, która zapowiada poziom 2.
        de: Der Zug erreicht die Gruppe LTA, die Level 2 ankündigt.
        en: The train reaches group LTA, which announces level 2.
      when: {any: [{announces: L2}, {becomes: {level: L2}}], since: "3"}
      expect:
        - {announces: L2, since: "3", within: 0 s}
        - text: {pl: Od grupy RE pociąg pozostaje w poziomie STM, de: Ab der Gruppe RE bleibt der Zug in Level STM, en: "From group RE on, the train stays in level STM"}
          always: {level: LNTC}
          since: "3"
          within: 0 s
        - {dmi: {level: LNTC, mode: SN}}
        - {dmi: {symbol: radio}, text: {pl: Symbol łączności radiowej, de: Das Symbol der Funkverbindung wird angezeigt, en: The radio connection symbol is shown}, before: {level: L2}}
        - {panel: {train: true}, text: {pl: RBC pokazuje dane pociągu, de: Das RBC zeigt die Zugdaten, en: The RBC shows the train's data}, before: {level: L2}}
    - id: "5"
      text: {pl: Pociąg dojeżdża do semafora granicznego., de: Der Zug nähert sich dem Grenzsignal., en: The train nears the border signal.}
      when: {session: true, since: "4"}
      expect:
        - {dmi: {level: LNTC, mode: SN, symbol: radio}, until: "6"}
        - {panel: {train: true}}
    - id: "6"
      text:
        pl: Jeszcze przed granicą RBC przesyła MA, a DMI żąda potwierdzenia zmiany poziomu.
        de: Noch vor der Grenze sendet das RBC eine MA, und das DMI fordert zur Quittierung des Levelwechsels auf.
        en: Still before the border, the RBC sends an MA, and the DMI asks for the level change to be acknowledged.
      response:
        text: {pl: Pociąg otrzymuje MA przed granicą, de: Der Zug hat vor der Grenze eine MA, en: The train has an MA before the border}
        ma: true
        level: LNTC
        before: {level: L2}
      expect:
        - text: {pl: Żądanie potwierdzenia poziomu 2 przed granicą, de: "Die Aufforderung, Level 2 zu quittieren, erscheint vor der Grenze", en: The request to acknowledge level 2 is shown before the border}
          dmi: {symbol: ack-level-2}
          since: "4"
          before: {level: L2}
        - {dmi: {level: LNTC, mode: SN}}
        - {panel: {train: true}}
    - id: "7"
      text:
        pl: Pociąg mija zapowiedziane miejsce zmiany poziomu (grupa LTO przy semaforze granicznym).
        de: Der Zug überfährt die angekündigte Grenze (Gruppe LTO am Grenzsignal).
        en: The train passes the announced border (group LTO at the border signal).
      when: {use: at-the-border, with: {level: L2}}
      response:
        text: {pl: Zmiana na poziom 2 na granicy, de: An der Grenze wechselt das Level auf 2, en: The level changes to 2 at the border}
        becomes: {level: L2}
        max-front: ">= border - $place_tolerance"
        within: $reaction_time
      expect:
        - text: {pl: Żądanie potwierdzenia jest widoczne aż do reakcji maszynisty, de: "Die Aufforderung bleibt auf dem DMI, bis der Tf quittiert", en: The request stays on the DMI until the driver answers it}
          dmi: {symbol: ack-level-2}
          since: "4"
          until: $acknowledged
        - {dmi: {level: L2, mode: FS}}
        - {panel: {train: true}}

  # Steps 1 to 3.
  nears-the-exit:
    - id: "1"
      text:
        pl: Pociąg z sesją i znanym położeniem dojeżdża do końca obszaru L2. Przebieg wyjazdowy jest nastawiony.
        de: Mit Sitzung und bekannter Position nähert sich der Zug dem Ende des Level-2-Bereichs. Die Fahrstraße aus dem Bereich ist eingestellt.
        en: With a session and a known position, the train nears the end of the level 2 area. The route out is set.
      expect: [full-supervision]
    - id: "2"
      text:
        pl: RBC przesyła MA, które sięga za granicę albo kończy się na niej z prędkością docelową (LoA).
        de: Das RBC sendet eine MA, die über die Grenze hinausreicht oder dort mit einer Zielgeschwindigkeit endet (LoA).
        en: The RBC sends an MA that reaches beyond the border, or ends there with a target speed (LoA).
      note:
        pl: MA może nadejść przed zapowiedzią z kroku 3, razem z nią albo po niej.
        de: Die MA darf vor, mit oder nach der Ankündigung aus Schritt 3 kommen.
        en: The MA may come before the announcement of step 3, with it, or after it.
      expect:
        - text: {pl: MA pozwala przejechać granicę bez zatrzymania, de: Die MA lässt den Zug die Grenze ohne Halt überfahren, en: The MA lets the train pass the border without a stop}
          at: dmi
          any: [{ma-end: "> border + $signal_offset"}, {ma-end: ">= border - $eoa_offset", ma-end-speed: "> 0"}]
          of: "3"
          before: {level: [L0, LNTC]}
          prompt: {speed: 0, target: 0, within: 0 s}
        - full-supervision
    - id: "3"
      text:
        pl: Grupa LTA albo RBC zapowiada zmianę poziomu.
        de: Die Gruppe LTA oder das RBC kündigt den Levelwechsel an.
        en: Group LTA, or the RBC, announces the level change.
      trigger: true
      stimulus:
        text: {pl: Pociąg jedzie ku granicy obszaru L2, de: Der Zug fährt auf die Grenze des Level-2-Bereichs zu, en: The train heads for the border of the level 2 area}
        any: [{announces: [L0, LNTC]}, {becomes: {level: [L0, LNTC]}, speed: "> 0"}]
      expect:
        - {announces: [L0, LNTC], since: 5 min, within: 0 s}
        - {dmi: {symbol: level-announced}, within: 10 s, provided: announced-in-step-3}
        - {dmi: {level: L2, mode: FS, permitted: line}, provided: announced-in-step-3}
        - {panel: {train: true}}

  # The last two steps, with their ids.
  leaves-the-rbc:
    - id: $rear
      text:
        pl: Szacowany koniec pociągu mija granicę i RBC wyrejestrowuje pociąg.
        de: Der geschätzte Zugschluss überfährt die Grenze, und das RBC meldet den Zug ab.
        en: The train's estimated rear passes the border, and the RBC removes the train.
      when: {any: [{rear: ">= border"}, {panel: {train: false}}]}
      response:
        text: {pl: Pociąg znika z listy pociągów RBC, de: Der Zug verschwindet aus der Liste des RBC, en: The train leaves the RBC's list}
        panel: {train: false}
        within: $answer_time
      expect: [beyond-level-2]
    - id: $onwards
      text:
        pl: Pociąg jedzie dalej według przepisów krajowych i wskazań semaforów.
        de: Der Zug fährt nach den nationalen Regeln und den ortsfesten Signalen weiter.
        en: The train runs on by the national rules and the lineside signals.
      expect: [beyond-level-2, unbraked]
