# yaml-language-server: $schema=../schema/causes.schema.json
# The on-board does what none of its stored data call for, or the track's orders come at the wrong time.
format: 1
causes:
  groundless-reaction:
    id: wrong-reaction
    party: on-board
    rank: 91
    next:
      de: Mit 'etcslog state' ansehen, was das Fahrzeug gespeichert haben muss, und die zitierten Einträge dem Hersteller geben.
      pl: Sprawdź poleceniem 'etcslog state', co urządzenia pokładowe powinny mieć w pamięci, i przekaż przytoczone wpisy dostawcy.
      en: See with 'etcslog state' what the on-board must have stored, and give the cited records to the supplier.
    when:
      - failed: [{permitted: [high, line]}]
        clause: SUBSET-026 3.13.7.2
        summary:
          de: "Das Fahrzeug erlaubt ab {above.time} mehr, als seine gespeicherten Beschränkungen zulassen: {above}."
          pl: "Od {above.time} urządzenia pokładowe zezwalają na więcej, niż wynika z zapamiętanych ograniczeń: {above}."
          en: "From {above.time} the on-board permits more than its stored restrictions allow: {above}."
        evidence:
          - {permitted: "> most-restrictive-speed", for: 2 s, as: above, from: failure - 3 s, to: failure + 3 s, first: true}
      - failed: [{receives: 28}]
        clause: SUBSET-026 5.6.2.2
        summary:
          de: Das Fahrzeug wechselt um {change.time} nach SH, bevor das RBC das Rangieren erlaubt.
          pl: Urządzenia pokładowe przechodzą o {change.time} do trybu SH, zanim RBC zezwoli na manewry.
          en: The on-board changes to SH at {change.time}, before the RBC has authorised shunting.
        evidence:
          - {becomes: {mode: SH}, level: L2, as: change, from: previous}
          - {session: true, at: change - 1 s, cite: false}
          - {unless: {profile: SH}, from: previous, to: change}
          - {never: {receives: 28}, from: previous, to: change + 1 s}
      - failed: [{no-mode: OS}]
        clause: SUBSET-026 5.9.3, 5.9.5
        summary:
          de: Das Fahrzeug wechselt um {change.time} nach OS, ohne die Quittung abzuwarten.
          pl: Urządzenia pokładowe przechodzą o {change.time} do trybu OS, nie czekając na potwierdzenie.
          en: The on-board changes to OS at {change.time}, without waiting for the acknowledgement.
        evidence:
          - {becomes: {mode: OS}, as: change, at: failure}
          - {any: [{mode: [SB, PT]}, {mode: FS, max-front: "< profile-start - 50 m"}], at: change - 0.1 s, cite: false}
          - {never: {driver: ack-os}, from: previous, to: change + 0.5 s}
      - failed: [{min-front: low}]
        clause: SUBSET-026 5.9.6.1.1
        summary:
          de: Das Fahrzeug wechselt um {change.time} nach FS, bevor die minimale Zugspitze das OS-Profil verlassen hat.
          pl: Urządzenia pokładowe przechodzą o {change.time} do trybu FS, zanim minimalne bezpieczne czoło opuści profil OS.
          en: The on-board changes to FS at {change.time}, before the min safe front end has left the OS profile.
        evidence:
          - {becomes: {mode: FS}, profile: OS, min-front: {min: profile-start, max: profile-end - 10 m}, as: change, from: step}
      - failed: [{max-front: low}]
        clause: SUBSET-026 5.10.1.5
        summary:
          de: Das Fahrzeug wechselt um {change.time} den Level, noch vor der befohlenen Grenze.
          pl: Urządzenia pokładowe zmieniają poziom o {change.time}, jeszcze przed nakazaną granicą.
          en: The on-board changes the level at {change.time}, while still before the ordered border.
        evidence:
          - any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}]
            max-front: "< border - 10 m"
            as: change
            from: previous
          - {unless: {any: [{driver: [select-level-0, select-level-1, select-level-2, select-level-ntc]}, {telegram: {packet: 46}}]}, from: previous}
      - failed: [{level: any}]
        clause: SUBSET-026 5.10.1.5
        summary:
          de: Der Zug erreicht um {cue.time} die befohlene Grenze, und das Fahrzeug wechselt den Level nicht rechtzeitig.
          pl: Pociąg dojeżdża o {cue.time} do nakazanej granicy, a urządzenia pokładowe nie zmieniają poziomu na czas.
          en: The train reaches the ordered border at {cue.time}, and the on-board does not change the level in time.
        evidence:
          - {level-order: due, as: cue, from: previous, first: true}
          - {never: {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}]}, from: cue - 3 s, to: cue + 2 s}

  # Each reason for a brake that a recorder shows rules this out. In SN the national system may have asked for it.
  groundless-brake:
    id: wrong-reaction
    party: on-board
    rank: 44
    clause: SUBSET-026 3.14.1
    summary:
      de: Das Fahrzeug befiehlt um {brake.time} die Betriebsbremse, ohne dass die Aufzeichnung einen Grund zeigt.
      pl: Urządzenia pokładowe wdrażają o {brake.time} hamowanie służbowe, choć zapis nie pokazuje powodu.
      en: The on-board commands the service brake at {brake.time}, and the recording shows no reason for it.
    next:
      de: Im Diagnoseprotokoll des EVC den Grund der Bremsung nachsehen.
      pl: Sprawdź powód hamowania w dzienniku diagnostycznym EVC.
      en: Look up the reason for the brake in the EVC's diagnostic log.
    when:
      - failed: [{no-brake: any}]
        evidence:
          - {becomes: {brake: service}, mode: [FS, OS, LS, UN], speed: "> 5", as: brake, at: failure}
          - {always: {speed: "<= permitted"}, from: brake - 3 s, to: brake - 0.1 s}
          - {unless: {level: L2, silence: ">= T_NVCONTACT - 2 s"}, at: brake}
          - {never: {any: [{balise-error: any}, {radio-error: any}]}, from: brake - 10 s, to: brake + 3 s}
          - {unless: {any: [{dmi: {symbol: ack-level}}, {dmi: {symbol: ack-os}}, {dmi: {symbol: ack-ls}}]}, at: brake}
          - {unless: {text-order: asks}, from: previous, to: brake}
          - {unless: {onboard-event: any}, from: brake - 3 s, to: brake + 1 s}

  groundless-limit:
    id: wrong-reaction
    party: on-board
    rank: 83
    clause: SUBSET-026 3.13.7.2
    summary:
      de: "Das Fahrzeug erlaubt ab {below.time} ohne Zielpunkt weniger, als seine gespeicherten Beschränkungen zulassen: {below}."
      pl: "Od {below.time} urządzenia pokładowe, bez celu hamowania, zezwalają na mniej, niż wynika z zapamiętanych ograniczeń: {below}."
      en: "From {below.time} the on-board, with no target ahead, permits less than its stored restrictions allow: {below}."
    next:
      de: Mit 'etcslog state' ansehen, was das Fahrzeug gespeichert haben muss, und die Zugdaten prüfen.
      pl: Sprawdź poleceniem 'etcslog state', co urządzenia pokładowe powinny mieć w pamięci, oraz dane pociągu.
      en: See with 'etcslog state' what the on-board must have stored, and check the train data.
    when:
      - failed: [{permitted: [low, line]}]
        evidence:
          - mode: FS
            brake: none
            permitted: {min: 5, max: most-restrictive-speed - 10 km/h}
            not: {any: [{permitted: line}, {target: "< permitted"}]}
            as: below
            from: failure - 0.1 s
            to: failure + 0.1 s

  session-ended-early:
    id: wrong-content
    party: trackside
    rank: 73
    summary:
      de: Die Strecke befiehlt um {order.time} das Ende der Verbindung, die der Testfall noch braucht.
      pl: Strona przytorowa nakazuje o {order.time} zakończyć sesję, której przypadek testowy jeszcze wymaga.
      en: At {order.time} the track orders the end of the session, which the test case still needs.
    next:
      de: In der Projektierung prüfen, wo die Verbindung enden soll.
      pl: Sprawdź w danych projektowych, gdzie sesja ma się kończyć.
      en: Check in the engineering data where the session is to end.
    when:
      - failed: [{session: any, symbol: radio, panel-train: any, no-sends: 156}]
        evidence:
          - {telegram: {packet: 42, Q_RBC: 0}, as: order, from: failure - 30 s}
          - {unless: {sends: 155}, from: order}

  untimely-order:
    id: wrong-content
    party: trackside
    rank: 71
    next:
      de: In der Diagnose des RBC nachsehen, was diese Nachricht ausgelöst hat.
      pl: Sprawdź w diagnostyce RBC, co wywołało tę wiadomość.
      en: Look in the RBC's diagnostics for what set off that message.
    when:
      - failed: [{new-ma: shorter, speed: high}]
        summary:
          de: Das RBC kürzt die MA um {order.time}, während der Zug noch fährt.
          pl: RBC skraca MA o {order.time}, gdy pociąg jeszcze jedzie.
          en: The RBC shortens the MA at {order.time}, while the train is still running.
        evidence: [{new-ma: shorter, speed: "> 5", as: order, from: step - 60 s, to: step + 1 s}]
      - failed: [{no-tsr: any}]
        summary:
          de: "Die Strecke nimmt um {order.time} eine andere TSR zurück als die geprüfte: {order.what}."
          pl: "Strona przytorowa odwołuje o {order.time} inne TSR niż badane: {order.what}."
          en: "At {order.time} the track revokes another TSR than the one under test: {order.what}."
        evidence: [{telegram: {packet: 66, NID_TSR: ">= 0"}, as: order, from: step}]

  stop-left-to-the-operator:
    id: message-never-sent
    party: trackside
    rank: 71
    summary:
      de: Das RBC sendet den Nothalt nicht von selbst; ein Bediener ordnet ihn um {order.time} an.
      pl: RBC nie wysyła zatrzymania awaryjnego samo; operator poleca je o {order.time}.
      en: The RBC does not send the emergency stop by itself; an operator orders it at {order.time}.
    next:
      de: In der Diagnose des RBC nachsehen, wann es den Ausfall bemerkt hat.
      pl: Sprawdź w diagnostyce RBC, kiedy wykryło usterkę.
      en: Look in the RBC's diagnostics for when it noticed the failure.
    when:
      - failed: [{no-trackside: any}]
        evidence:
          - {trackside: emergency-stop-ordered, as: order, at: failure}
          - {never: {rbc-sends: 16}, from: previous, to: order - 0.1 s}
