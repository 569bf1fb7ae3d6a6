# yaml-language-server: $schema=../schema/causes.schema.json
# The on-board has what it needs, and does otherwise than SUBSET-026 says.
format: 1
causes:
  no-reaction:
    id: wrong-reaction
    party: on-board
    rank: 86
    next:
      de: Im Diagnoseprotokoll des EVC nachsehen, warum die Reaktion ausblieb, und die zitierten Einträge dem Hersteller geben.
      pl: Sprawdź w dzienniku diagnostycznym EVC, dlaczego zabrakło reakcji, i przekaż przytoczone wpisy dostawcy.
      en: Look in the EVC's diagnostic log for why it did not react, and give the cited records to the supplier.
    # Where the train fails to send, a message that it receives afterwards shows that the link works.
    when:
      - failed: [tripped, braking, {no-panel-ma: any, permitted: high, target: high}]
        clause: SUBSET-026 3.10.2.3
        summary:
          de: Das Fahrzeug empfängt um {cue.time} den unbedingten Nothalt und wechselt nicht nach TR.
          pl: Urządzenia pokładowe odbierają o {cue.time} bezwarunkowe zatrzymanie awaryjne i nie przechodzą do TR.
          en: The on-board receives the unconditional emergency stop at {cue.time}, and does not trip.
        evidence:
          - {receives: 16, mode: [FS, OS, LS, SR], as: cue}
          - {never: {mode: TR}, from: cue, to: cue + 3 s}
      - failed: [braking]
        clause: SUBSET-026 4.4.13.1.2
        summary:
          de: Das Fahrzeug wechselt um {cue.time} nach TR und fordert keine Zwangsbremse an.
          pl: Urządzenia pokładowe przechodzą o {cue.time} do TR i nie wydają polecenia hamowania nagłego.
          en: The on-board trips at {cue.time}, and does not command the emergency brake.
        evidence:
          - {becomes: {mode: TR}, as: cue}
          - {never: {brake: emergency}, from: cue, to: cue + 3 s}
      - failed: [{mode: SR, symbol: override}]
        clause: SUBSET-026 5.8.3.1
        summary:
          de: Der Tf bedient um {cue.time} Override, und das Fahrzeug wechselt nicht nach SR.
          pl: Maszynista wybiera Override o {cue.time}, a urządzenia pokładowe nie przechodzą do SR.
          en: The driver selects override at {cue.time}, and the on-board does not change to SR.
        evidence:
          - {driver: override, mode: [FS, OS, LS, SB, PT], as: cue}
          - {never: {mode: SR}, from: cue, to: cue + 3 s}
      - failed: [shunting]
        clause: SUBSET-026 5.6.2.2
        summary:
          de: Das Fahrzeug empfängt um {cue.time} die Erlaubnis zum Rangieren und wechselt nicht nach SH.
          pl: Urządzenia pokładowe odbierają o {cue.time} zezwolenie na manewry i nie przechodzą do SH.
          en: The on-board receives the authorisation for shunting at {cue.time}, and does not change to SH.
        evidence:
          - {receives: 28, as: cue}
          - {never: {mode: SH}, from: cue, to: cue + 3 s}
      - failed: [{sends: 130}]
        clause: SUBSET-026 5.6.2.2
        summary:
          de: Der Tf wählt um {cue.time} Rangieren, und das Fahrzeug fragt nicht beim RBC an.
          pl: Maszynista wybiera manewry o {cue.time}, a urządzenia pokładowe nie wysyłają żądania do RBC.
          en: The driver selects shunting at {cue.time}, and the on-board does not ask the RBC.
        evidence:
          - {driver: select-sh, level: L2, session: true, speed: 0, as: cue}
          - {receives: any, from: cue + 1 s, to: cue + 30 s, first: true, cite: false}
          - {never: {sends: 130}, from: cue}
      - failed: [{sends: 132}]
        clause: SUBSET-026 3.8.2.3.1
        summary:
          de: Der Tf wählt um {cue.time} Start, und das Fahrzeug fordert keine MA an.
          pl: Maszynista wybiera Start o {cue.time}, a urządzenia pokładowe nie żądają MA.
          en: The driver selects start at {cue.time}, and the on-board requests no MA.
        evidence:
          - {driver: start, level: L2, session: true, as: cue, from: previous}
          - {receives: any, from: cue + 1 s, to: cue + 30 s, first: true, cite: false}
          - {never: {sends: 132}, from: cue}
      - failed: [{sends: 150}]
        clause: SUBSET-026 5.5.3.1.3
        summary:
          de: Das Fahrzeug wechselt um {cue.time} nach SH und meldet kein End of Mission.
          pl: Urządzenia pokładowe przechodzą o {cue.time} do SH i nie zgłaszają końca misji.
          en: The on-board changes to SH at {cue.time}, and reports no end of mission.
        evidence:
          - {becomes: {mode: SH}, session: true, as: cue}
          - {mode: [FS, OS, LS, SR], at: cue - 0.05 s, cite: false}
          - {receives: any, from: cue + 1 s, to: cue + 30 s, first: true, cite: false}
          - {never: {sends: 150}, from: cue - 1 s}
      - failed: [session-down]
        clause: SUBSET-026 3.5.5.1 a)
        summary:
          de: Das Fahrzeug empfängt um {cue.time} den Auftrag, die Sitzung zu beenden, und beendet sie nicht.
          pl: Urządzenia pokładowe odbierają o {cue.time} polecenie zakończenia sesji i jej nie kończą.
          en: The on-board is ordered at {cue.time} to end the session, and does not end it.
        evidence:
          - {telegram: {packet: 42, Q_RBC: 0}, session: true, as: cue}
          - {receives: any, from: cue + 1 s, to: cue + 30 s, first: true, cite: false}
          - {never: {sends: 156}, from: cue, to: cue + 5 s}
      - failed: [{sends: 136, panel-train: any}]
        clause: SUBSET-026 3.6.5.1.4
        summary:
          de: Das Fahrzeug liest um {cue.time} eine verkettete Balisengruppe und meldet seine Position nicht.
          pl: Urządzenia pokładowe odczytują o {cue.time} powiązaną grupę balis i nie zgłaszają pozycji.
          en: The on-board reads a linked balise group at {cue.time}, and reports no position.
        evidence:
          - {balise: {Q_LINK: 1}, session: true, level: L2, as: cue, from: previous}
          - {receives: any, from: cue + 1 s, to: cue + 30 s, first: true, cite: false}
          - {never: {any: [{sends: {packet: 0}}, {sends: {packet: 1}}]}, from: cue, to: cue + 10 s}
      - failed: [{level: any, mode: [UN, SN]}]
        clause: SUBSET-026 5.10.3.15.1
        summary:
          de: Der Tf wählt um {cue.time} ein Level, und das Fahrzeug wechselt es nicht.
          pl: Maszynista wybiera poziom o {cue.time}, a urządzenia pokładowe go nie zmieniają.
          en: The driver selects a level at {cue.time}, and the on-board does not change to it.
        evidence:
          - {driver: [select-level-0, select-level-1, select-level-2, select-level-ntc], as: cue, from: step}
          - {unless: {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}]}, from: cue - 1 s}
          - {never: {expected: true}, from: cue}
      - failed: [{level: any, mode: [UN, SN, FS]}]
        clause: SUBSET-026 5.10.1.5
        summary:
          de: Der Zug erreicht um {cue.time} die angeordnete Levelgrenze, und das Fahrzeug wechselt das Level nicht.
          pl: Pociąg osiąga o {cue.time} nakazaną granicę poziomów, a urządzenia pokładowe nie zmieniają poziomu.
          en: The train reaches the ordered level border at {cue.time}, and the on-board does not change the level.
        evidence:
          - {level-order: due, as: cue, to: failure + 5 s}
          - {never: {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}]}, from: cue - 3 s, to: cue + 3 s}
          - {never: {expected: true}, from: cue}
      - failed: [{symbol: [level-announced, ack-level, ack-level-0, ack-level-ntc]}]
        clause: SUBSET-026 5.10.1.3
        summary:
          de: Das Fahrzeug empfängt um {cue.time} die Ankündigung des Levelwechsels und zeigt sie nicht sofort an.
          pl: Urządzenia pokładowe odbierają o {cue.time} zapowiedź zmiany poziomu i nie wyświetlają jej od razu.
          en: The on-board receives the announcement of the level transition at {cue.time}, and does not show it at once.
        evidence:
          - {level-order: announced, as: cue, first: true}
          - {never: {dmi: {symbol: level-announced}}, from: cue + 2 s, to: cue + 3 s}
      - failed: [{mode: [LS, OS], symbol: [ack-ls, ack-os]}]
        clause: SUBSET-026 4.6.3 [40], [72]
        summary:
          de: Der Zug ist ab {inside.time} im Betriebsartprofil seiner MA, und das Fahrzeug wechselt nicht in diese Betriebsart.
          pl: Od {inside.time} pociąg jest w profilu trybu swojego MA, a urządzenia pokładowe nie przechodzą do tego trybu.
          en: From {inside.time} the train is within its MA's mode profile, and the on-board does not change to that mode.
        evidence:
          - {new-ma: any, as: cue}
          - {any: [{profile: LS}, {profile: OS}], position: {min: profile-start, max: profile-end}, mode: [FS, SR], for: 3 s, as: inside, from: cue}
          - {unless: {any: [{dmi: {symbol: ack-os}}, {dmi: {symbol: ack-ls}}]}, from: inside, to: inside + 3 s}
          - {never: {mode: [OS, LS]}, from: inside, to: inside + 3 s}
      - failed: [{mode: FS, no-mode: [OS, LS], permitted: [low, line]}]
        clause: SUBSET-026 5.9.6.1.1, 4.6.3 [75], [76]
        summary:
          de: Der Zug hat um {cue.time} das Betriebsartprofil verlassen, und das Fahrzeug wechselt nicht nach FS.
          pl: O {cue.time} pociąg opuścił profil trybu, a urządzenia pokładowe nie przechodzą do FS.
          en: By {cue.time} the train has left the mode profile, and the on-board does not change to FS.
        evidence:
          - {min-front: "> profile-end + 10 m", mode: [OS, LS], for: 3 s, as: cue, from: previous, to: failure + 30 s, first: true}
          - {never: {mode: FS}, from: cue, to: cue + 3 s}
      - failed: [{mode: FS}]
        clause: SUBSET-026 4.6.3 [31], [32]
        summary:
          de: Das Fahrzeug erhält um {cue.time} eine MA ohne Betriebsartprofil und bleibt in SR.
          pl: Urządzenia pokładowe otrzymują o {cue.time} MA bez profilu trybu i pozostają w SR.
          en: The on-board gets an MA without a mode profile at {cue.time}, and stays in SR.
        evidence:
          - {new-ma: any, mode: SR, profile: none, as: cue, from: previous}
          - {never: {mode: FS}, from: cue, to: cue + 3 s}
      - failed: [braking, {symbol: [ack-os, ack-ls], driver: [ack-os, ack-ls]}]
        clause: SUBSET-026 5.9.2.4, 5.19.2.4
        summary:
          de: Das Fahrzeug bremst nicht, obwohl der Wechsel von {cue.time} ({cue}) länger als 5 s unquittiert bleibt.
          pl: Urządzenia pokładowe nie hamują, choć zmiana z godziny {cue.time} ({cue}) pozostaje niepotwierdzona dłużej niż 5 s.
          en: The on-board does not brake, although the change to {cue} at {cue.time} stays unacknowledged for more than 5 s.
        evidence:
          - {any: [{becomes: {mode: OS}}, {becomes: {mode: LS}}], as: cue, from: previous - 2 s, to: failure + 2 s}
          - {never: {driver: [ack-os, ack-ls, ack-sh]}, from: cue - 3 s, to: cue + 7 s}
          - {never: {brake: any}, from: cue, to: cue + 7 s}
      - failed: [braking]
        clause: SUBSET-026 5.10.4.2
        summary:
          de: Das Fahrzeug bremst nicht, obwohl der Wechsel von {cue.time} ({cue}) länger als 5 s unquittiert bleibt.
          pl: Urządzenia pokładowe nie hamują, choć zmiana z godziny {cue.time} ({cue}) pozostaje niepotwierdzona dłużej niż 5 s.
          en: The on-board does not brake, although the change to {cue} at {cue.time} stays unacknowledged for more than 5 s.
        evidence:
          - {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}], as: cue, from: previous - 2 s}
          - {never: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: cue - 60 s, to: cue + 7 s}
          - {never: {brake: any}, from: cue, to: cue + 7 s}
      - failed: [braking, {status: communication-error, radio-error: any}]
        clause: SUBSET-026 3.16.3.4.1
        summary:
          de: T_NVCONTACT läuft um {cue.time} ab, und das Fahrzeug bremst nicht.
          pl: T_NVCONTACT upływa o {cue.time}, a urządzenia pokładowe nie hamują.
          en: T_NVCONTACT runs out at {cue.time}, and the on-board does not brake.
        evidence:
          - {silence: "> T_NVCONTACT", level: L2, mode: [FS, OS, LS], for: 3 s, as: cue, to: failure + 3 s, cite: false}
          - {T_NVCONTACT: ">= 0 s", at: cue}
          - {receives: any, from: cue - 5 min, to: cue}
          - {unless: {telegram: {packet: 3, M_NVCONTACT: 2}}, from: recording}
          - {unless: {telegram: {packet: 68, M_TRACKCOND: 4}}, from: recording}
          - {never: {brake: any}, from: cue, to: cue + 3 s}
      - failed: [braking, {balise-error: any, status: balise-read-error, mode: TR}]
        clause: SUBSET-026 3.16.2.3.1
        summary:
          de: "Das Fahrzeug bremst nicht, obwohl die Verkettung es verlangt: {cue}."
          pl: "Urządzenia pokładowe nie hamują, choć nakazuje to powiązanie: {cue}."
          en: "The on-board does not brake, although the linking orders it: {cue}."
        evidence:
          - {missed-group: [brake, trip], as: cue, from: start - 30 s}
          - {never: {brake: any}, from: cue, to: cue + 10 s}
      - failed: [{sends: any, panel-mode: any}]
        clause: SUBSET-026 3.6.5.1.4
        summary:
          de: "Das Fahrzeug meldet dem RBC die Änderung von {cue.time} nicht: {cue}."
          pl: "Urządzenia pokładowe nie zgłaszają do RBC zmiany z godziny {cue.time}: {cue}."
          en: "The on-board does not report the change of {cue.time} to the RBC: {cue}."
        evidence:
          - {any: [{becomes: {speed: 0}}, {becomes: {mode: FS}}, {becomes: {mode: OS}}, {becomes: {mode: SR}}, {becomes: {mode: UN}}, {becomes: {mode: SN}}], as: cue, from: previous - 2 s}
          - {session: true, at: cue, cite: false}
          - {receives: any, from: cue + 1 s, to: cue + 30 s, first: true, cite: false}
          - {never: {any: [{sends: {packet: 0}}, {sends: {packet: 1}}]}, from: cue - 1 s, to: cue + 10 s}

  wrong-display:
    party: on-board
    rank: 97
    summary:
      de: "Das DMI zeigt im Video etwas anderes, als das Fahrzeug aufzeichnet: {happened}"
      pl: "DMI pokazuje na nagraniu co innego, niż rejestrują urządzenia pokładowe: {happened}"
      en: "In the video, the DMI shows something other than the on-board records: {happened}"
    next:
      de: Die Stelle im Video ansehen und sie mit den zitierten Einträgen dem Hersteller geben.
      pl: Obejrzyj to miejsce nagrania i przekaż je dostawcy wraz z przytoczonymi wpisami.
      en: Watch that place in the video, and give it to the supplier with the cited records.
    when:
      - evidence: [{misdisplayed: true, at: failure}]

  wrong-reaction:
    party: on-board
    rank: 85
    next:
      de: Das Diagnoseprotokoll des EVC für diese Zeit ansehen und die zitierten Einträge dem Hersteller geben.
      pl: Przejrzyj dziennik diagnostyczny EVC z tego czasu i przekaż przytoczone wpisy dostawcy.
      en: Look at the EVC's diagnostic log for that time, and give the cited records to the supplier.
    when:
      - failed: [released]
        clause: SUBSET-026 3.14.1.7.3
        summary:
          de: Der Tf quittiert um {cue.time}, und das Fahrzeug löst die Betriebsbremse nicht.
          pl: Maszynista potwierdza o {cue.time}, a urządzenia pokładowe nie zwalniają hamulca służbowego.
          en: The driver acknowledges at {cue.time}, and the on-board does not release the service brake.
        evidence:
          - {driver: [ack-os, ack-ls, ack-sh, ack-level-0, ack-level-1, ack-level-2, ack-level-ntc], brake: service, as: cue, from: previous}
          - {unless: {any: [{balise-error: any}, {radio-error: any}]}, to: cue + 3 s}
          - {unless: {speed: "> permitted"}, from: cue, to: cue + 3 s}
          - {unless: {text-order: asks}, to: cue + 3 s}
          - {always: {brake: service}, from: cue, to: cue + 3 s}
          - {brake: service, at: failure, cite: false}
      - failed: [released]
        clause: SUBSET-026 3.14.1.6, 3.14.1.7
        summary:
          de: Der Zug steht ab {cue.time}, und das Fahrzeug löst die Betriebsbremse nicht.
          pl: Pociąg stoi od {cue.time}, a urządzenia pokładowe nie zwalniają hamulca służbowego.
          en: The train stands from {cue.time}, and the on-board does not release the service brake.
        evidence:
          - {any: [{balise-error: any}, {radio-error: safe-connection-error}], as: error}
          - {becomes: {speed: 0}, as: cue, from: error}
          - {always: {brake: service}, from: cue, to: cue + 5 s}
          - {brake: service, speed: 0, at: failure, cite: false}
      - failed: [speed-shown, {speed: low, sends: 146}]
        clause: SUBSET-026 3.8.5.1
        summary:
          de: Das Fahrzeug empfängt um {cue.time} eine längere MA und überwacht weiter das Ende der alten.
          pl: Urządzenia pokładowe odbierają o {cue.time} dłuższe MA i nadal nadzorują koniec poprzedniego.
          en: The on-board receives a longer MA at {cue.time}, and goes on supervising the end of the old one.
        evidence:
          - {new-ma: longer, mode: [FS, OS], as: cue}
          - {target-place: {min: previous-ma-end - 60 m, max: previous-ma-end + 60 m}, target: 0, ma-end: "> previous-ma-end + 120 m", profile: none, for: 3 s, from: cue + 2 s, to: failure + 60 s, first: true}
      - failed: [speed-shown, {speed: high}]
        clause: SUBSET-026 3.11.1.1, 3.11.5
        summary:
          de: Das Fahrzeug überwacht die Langsamfahrstelle nicht, die es um {cue.time} empfangen hat.
          pl: Urządzenia pokładowe nie nadzorują ograniczenia prędkości odebranego o {cue.time}.
          en: The on-board does not supervise the TSR that it received at {cue.time}.
        evidence:
          - {telegram: {packet: 65, V_TSR: ">= 0"}, as: cue}
          - {permitted: "> tsr-speed", position: {min: tsr-start, max: tsr-end}, tsr: true, from: cue, to: failure + 5 min, first: true}
      - failed: [speed-shown, {speed: low}]
        clause: SUBSET-026 3.11.5.5
        summary:
          de: Das Fahrzeug überwacht die Langsamfahrstelle weiter, obwohl sie um {cue.time} widerrufen wurde.
          pl: Urządzenia pokładowe nadal nadzorują ograniczenie prędkości, choć odwołano je o {cue.time}.
          en: The on-board goes on supervising the TSR, although it was revoked at {cue.time}.
        evidence:
          - {telegram: {packet: 66}, as: cue}
          - {any: [{permitted: tsr-speed}, {target: tsr-speed}], tsr: false, mode: FS, for: 3 s, from: cue + 2 s, to: failure + 5 min, first: true}
      - failed: [speed-shown, {speed: low}]
        clause: SUBSET-026 3.11.5.3
        summary:
          de: Das Fahrzeug überwacht die Langsamfahrstelle weiter, obwohl der Zugschluss sie um {cue.time} verlassen hat.
          pl: Urządzenia pokładowe nadal nadzorują ograniczenie prędkości, choć o {cue.time} koniec pociągu już je opuścił.
          en: The on-board goes on supervising the TSR, although the train's rear has left it by {cue.time}.
        evidence:
          - {becomes: {rear: "> tsr-end + 50 m"}, as: cue, to: failure + 2 min}
          - {permitted: tsr-speed, mode: FS, for: 3 s, at: cue}
      - failed: [speed-shown, {speed: low}]
        clause: SUBSET-026 3.11.5.3
        summary:
          de: Das Fahrzeug überwacht die Langsamfahrstelle weiter, obwohl sie nur für die Zugspitze gilt und diese sie um {cue.time} verlassen hat.
          pl: Urządzenia pokładowe nadal nadzorują ograniczenie prędkości, choć dotyczy ono tylko czoła pociągu, które o {cue.time} już je opuściło.
          en: The on-board goes on supervising the TSR, although it applies only to the train's front, which has left it by {cue.time}.
        evidence:
          - {telegram: {packet: 65, Q_FRONT: 1}, as: order}
          - {becomes: {min-front: "> tsr-end + 20 m"}, as: cue, from: order, to: failure + 2 min}
          - {permitted: tsr-speed, mode: FS, for: 3 s, at: cue}

  text-not-shown:
    id: text-missing
    party: on-board
    rank: 85
    clause: SUBSET-026 3.12.3.4.2
    summary:
      de: "Das Fahrzeug zeigt einen Text nicht an, der ab {text.time} fällig ist: {text.what}."
      pl: "Urządzenia pokładowe nie wyświetlają tekstu, który powinien być widoczny od {text.time}: {text.what}."
      en: "The on-board does not show a text that is due from {text.time}: {text.what}."
    next:
      de: Im DMI-Video nachsehen, ob nur der Eintrag in der JRU fehlt; sonst das Diagnoseprotokoll von EVC und DMI.
      pl: Sprawdź na nagraniu DMI, czy nie brakuje tylko wpisu w JRU; jeśli nie, dziennik diagnostyczny EVC i DMI.
      en: Check in the DMI video whether only the JRU's record is missing; else the diagnostic logs of EVC and DMI.
    when:
      - failed: [text-shown, {driver: ack-plain-text}]
        evidence:
          - {text-order: not-shown, as: text}
          - {unless: {any: [{balise-error: any}, {radio-error: any}]}, from: previous - 5 s}

  text-stays:
    id: wrong-reaction
    party: on-board
    rank: 85
    clause: SUBSET-026 3.12.3.4.3
    summary:
      de: "Das Fahrzeug zeigt einen Text weiter an, dessen Endbedingung um {text.time} erfüllt ist: {text.what}."
      pl: "Urządzenia pokładowe nadal wyświetlają tekst, którego warunek końca spełniono o {text.time}: {text.what}."
      en: "The on-board goes on showing a text whose end condition is met at {text.time}: {text.what}."
    next:
      de: Im DMI-Video nachsehen, ob nur der Eintrag in der JRU fehlt; sonst das Diagnoseprotokoll von EVC und DMI.
      pl: Sprawdź na nagraniu DMI, czy nie brakuje tylko wpisu w JRU; jeśli nie, dziennik diagnostyczny EVC i DMI.
      en: Check in the DMI video whether only the JRU's record is missing; else the diagnostic logs of EVC and DMI.
    when:
      - failed: [{no-text: any}]
        evidence: [{text-order: overstays, as: text, to: failure + 2 s}]

  overspeed-unsupervised:
    id: overspeed
    party: on-board
    rank: 83
    clause: SUBSET-026 3.13.10, A.3.1
    summary:
      de: "Das Fahrzeug bremst nicht, obwohl der Zug um {speed.time} über der Eingriffsgrenze fährt: {speed}."
      pl: "Urządzenia pokładowe nie hamują, choć o {speed.time} pociąg przekracza próg interwencji: {speed}."
      en: "The on-board does not brake, although the train is beyond the intervention limit at {speed.time}: {speed}."
    next:
      de: Die Geschwindigkeitsüberwachung und die Bremsschnittstelle vom Hersteller prüfen lassen, bevor weiter getestet wird.
      pl: Przed dalszymi próbami zleć dostawcy sprawdzenie nadzoru prędkości i interfejsu hamulca.
      en: Have the supplier check the speed supervision and the brake interface before testing goes on.
    when:
      - failed: [braking]
        evidence:
          - {speed: "> permitted + 15", permitted: "> 0", for: 2 s, as: speed, from: previous, to: failure + 60 s, first: true}
          - {never: {brake: any}, from: speed - 2 s, to: speed + 2 s}
