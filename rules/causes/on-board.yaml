# yaml-language-server: $schema=../schema/causes.schema.json
# The on-board has what it needs, and does otherwise than SUBSET-026 says.
format: 1
causes:
  no-reaction:
    id: wrong-reaction
    party: on-board
    rank: 86
    summary:
      de: "Das Fahrzeug reagiert nicht. Anlass um {cue.time}: {cue}. Es fehlt: {lack}."
      pl: "Urządzenia pokładowe nie reagują. Bodziec o {cue.time}: {cue}. Brakuje: {lack}."
      en: "The on-board does not react. Cue at {cue.time}: {cue}. Missing: {lack}."
    next:
      de: Im Diagnoseprotokoll des EVC nachsehen, ob es den Anlass angenommen hat, und die zitierten Einträge dem Hersteller geben.
      pl: Sprawdź w dzienniku diagnostycznym EVC, czy bodziec został przyjęty, i przekaż przytoczone wpisy dostawcy.
      en: Look in the EVC's diagnostic log for whether it accepted the cue, and give the cited records to the supplier.
    when:
      - failed: [tripped, braking, {no-panel-ma: any, permitted: high, target: high}]
        clause: SUBSET-026 3.10.2.3
        evidence:
          - {receives: 16, mode: [FS, OS, LS, SR], as: cue}
          - {never: {mode: TR}, from: cue, to: cue + 3 s, as: lack}
      - failed: [braking]
        clause: SUBSET-026 3.14.1.3
        evidence:
          - {becomes: {mode: TR}, as: cue}
          - {never: {brake: emergency}, from: cue, to: cue + 3 s, as: lack}
      - failed: [{mode: SR, symbol: override}]
        clause: SUBSET-026 5.8.3.1
        evidence:
          - {driver: override, mode: [FS, OS, LS, SB, PT], as: cue}
          - {never: {mode: SR}, from: cue, to: cue + 3 s, as: lack}
      - failed: [shunting]
        clause: SUBSET-026 5.6.2.2
        evidence:
          - {receives: 28, as: cue}
          - {never: {mode: SH}, from: cue, to: cue + 3 s, as: lack}
      - failed: [{sends: 130}]
        clause: SUBSET-026 5.6.2.2
        evidence:
          - {driver: select-sh, level: L2, session: true, speed: 0, as: cue}
          - {never: {sends: 130}, from: cue, as: lack}
      - failed: [{sends: 132}]
        clause: SUBSET-026 3.8.2.3.1
        evidence:
          - {driver: start, level: L2, session: true, as: cue, from: previous}
          - {never: {sends: 132}, from: cue, as: lack}
      - failed: [{sends: 150}]
        clause: SUBSET-026 5.5.3.1.3
        evidence:
          - {becomes: {mode: SH}, session: true, as: cue}
          - {mode: [FS, OS, LS, SR], at: cue - 0.05 s, cite: false}
          - {never: {sends: 150}, from: cue - 1 s, as: lack}
      - failed: [session-down]
        clause: SUBSET-026 3.5.5.1 a)
        evidence:
          - {telegram: {packet: 42, Q_RBC: 0}, session: true, as: cue}
          - {never: {sends: 156}, from: cue, to: cue + 5 s, as: lack}
      - failed: [{sends: 136, panel-train: any}]
        clause: SUBSET-026 3.6.5.1.4
        evidence:
          - {balise: {Q_LINK: 1}, session: true, level: L2, as: cue, from: previous}
          - {never: {sends: any}, from: cue, to: cue + 10 s, as: lack}
      - failed: [{level: any, mode: [UN, SN]}]
        clause: SUBSET-026 5.10.3.15.1
        evidence:
          - {driver: [select-level-0, select-level-1, select-level-2, select-level-ntc], as: cue, from: step}
          - {unless: {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}]}, from: cue - 1 s}
          - {never: {expected: true}, from: cue, as: lack}
      - failed: [{level: any, mode: [UN, SN, FS]}]
        clause: SUBSET-026 5.10
        evidence:
          - {level-order: due, as: cue, to: failure + 5 s}
          - {never: {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}]}, from: cue - 3 s, to: cue + 3 s}
          - {never: {expected: true}, from: cue, as: lack}
      - failed: [{symbol: [level-announced, ack-level, ack-level-0, ack-level-ntc]}]
        clause: SUBSET-026 5.10.1.3
        evidence:
          - {level-order: announced, as: cue, first: true}
          - {never: {dmi: {symbol: level-announced}}, from: cue + 2 s, to: cue + 3 s, as: lack}
      - failed: [{mode: [LS, OS], symbol: [ack-ls, ack-os]}]
        clause: SUBSET-026 4.6.3 [40], [72]
        evidence:
          - {new-ma: any, as: cue}
          - {any: [{profile: LS}, {profile: OS}], position: {min: profile-start, max: profile-end}, mode: [FS, SR], for: 3 s, as: inside, from: cue}
          - {unless: {any: [{dmi: {symbol: ack-os}}, {dmi: {symbol: ack-ls}}]}, from: inside, to: inside + 3 s}
          - {never: {mode: [OS, LS]}, from: inside, to: inside + 3 s, as: lack}
      - failed: [{mode: FS, no-mode: [OS, LS], permitted: [low, line]}]
        clause: SUBSET-026 5.9.6.1.1, 4.6.3 [75], [76]
        evidence:
          - {min-front: "> profile-end + 10 m", mode: [OS, LS], for: 3 s, as: cue, from: previous, to: failure + 30 s, first: true}
          - {never: {mode: FS}, from: cue, to: cue + 3 s, as: lack}
      - failed: [{mode: FS}]
        clause: SUBSET-026 4.6.3 [31], [32]
        evidence:
          - {new-ma: any, mode: SR, profile: none, as: cue, from: previous}
          - {never: {mode: FS}, from: cue, to: cue + 3 s, as: lack}
      - failed: [braking, {symbol: [ack-os, ack-ls], driver: [ack-os, ack-ls]}]
        clause: SUBSET-026 5.9.2.3, 5.9.2.4
        evidence:
          - {any: [{becomes: {mode: OS}}, {becomes: {mode: LS}}], as: cue, from: previous - 2 s, to: failure + 2 s}
          - {never: {driver: [ack-os, ack-ls, ack-sh]}, from: cue - 3 s, to: cue + 7 s}
          - {never: {brake: any}, from: cue, to: cue + 7 s, as: lack}
      - failed: [braking]
        clause: SUBSET-026 5.10.4.2
        evidence:
          - {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}], as: cue, from: previous - 2 s}
          - {never: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: cue - 60 s, to: cue + 7 s}
          - {never: {brake: any}, from: cue, to: cue + 7 s, as: lack}
      - failed: [braking, {status: communication-error, radio-error: any}]
        clause: SUBSET-026 3.16.3.4.1
        evidence:
          - {silence: "> T_NVCONTACT", level: L2, mode: [FS, OS, LS], for: 3 s, as: cue, to: failure + 3 s}
          - {unless: {telegram: {packet: 3, M_NVCONTACT: 2}}, from: recording}
          - {unless: {telegram: {packet: 68, M_TRACKCOND: 4}}, from: recording}
          - {never: {brake: any}, from: cue, to: cue + 3 s, as: lack}
      - failed: [braking, {balise-error: any, status: balise-read-error, mode: TR}]
        clause: SUBSET-026 3.16.2.3.1
        evidence:
          - {missed-group: [brake, trip], as: cue}
          - {never: {brake: any}, from: cue, to: cue + 10 s, as: lack}

  wrong-reaction:
    party: on-board
    rank: 85
    summary:
      de: "Das Fahrzeug folgt nicht dem, was es empfangen oder erkannt hat. Anlass um {cue.time}: {cue}. Danach: {state}."
      pl: "Urządzenia pokładowe nie stosują się do tego, co odebrały lub wykryły. Bodziec o {cue.time}: {cue}. Potem: {state}."
      en: "The on-board does not follow what it has received or detected. Cue at {cue.time}: {cue}. After it: {state}."
    next:
      de: Das Diagnoseprotokoll des EVC für diese Zeit ansehen und die zitierten Einträge dem Hersteller geben.
      pl: Przejrzyj dziennik diagnostyczny EVC z tego czasu i przekaż przytoczone wpisy dostawcy.
      en: Look at the EVC's diagnostic log for that time, and give the cited records to the supplier.
    when:
      - failed: [released]
        clause: SUBSET-026 3.14.1.7.3
        evidence:
          - {driver: [ack-os, ack-ls, ack-sh, ack-level-0, ack-level-1, ack-level-2, ack-level-ntc], brake: service, as: cue, from: previous}
          - {unless: {any: [{balise-error: any}, {radio-error: any}]}, to: cue + 3 s}
          - {unless: {speed: "> permitted"}, from: cue, to: cue + 3 s}
          - {unless: {text-order: asks}, to: cue + 3 s}
          - {always: {brake: service}, from: cue, to: cue + 3 s, as: state}
          - {brake: service, at: failure, cite: false}
      - failed: [released]
        clause: SUBSET-026 3.14.1.6, 3.14.1.7
        evidence:
          - {any: [{balise-error: any}, {radio-error: safe-connection-error}], as: error}
          - {becomes: {speed: 0}, as: cue, from: error}
          - {always: {brake: service}, from: cue, to: cue + 5 s, as: state}
          - {brake: service, speed: 0, at: failure, cite: false}
      - failed: [speed-shown, {speed: low, sends: 146}]
        clause: SUBSET-026 3.8.5
        evidence:
          - {new-ma: longer, mode: [FS, OS], as: cue}
          - {target-place: {min: previous-ma-end - 60 m, max: previous-ma-end + 60 m}, target: 0, ma-end: "> previous-ma-end + 120 m", profile: none, for: 3 s, as: state, from: cue + 2 s, to: failure + 60 s, first: true}
      - failed: [speed-shown, {speed: high}]
        clause: SUBSET-026 3.11.5
        evidence:
          - {telegram: {packet: 65, V_TSR: ">= 0"}, as: cue}
          - {permitted: "> tsr-speed", position: {min: tsr-start, max: tsr-end}, tsr: true, as: state, from: cue, to: failure + 5 min, first: true}
      - failed: [speed-shown, {speed: low}]
        clause: SUBSET-026 3.11.5.5
        evidence:
          - {telegram: {packet: 66}, as: cue}
          - {any: [{permitted: tsr-speed}, {target: tsr-speed}], tsr: false, mode: FS, for: 3 s, as: state, from: cue + 2 s, to: failure + 5 min, first: true}
      - failed: [speed-shown, {speed: low}]
        clause: SUBSET-026 3.11.5.3
        evidence:
          - {becomes: {rear: "> tsr-end + 50 m"}, as: cue, to: failure + 2 min}
          - {permitted: tsr-speed, mode: FS, for: 3 s, as: state, at: cue}
      - failed: [speed-shown, {speed: low}]
        clause: SUBSET-026 3.11.5.3
        evidence:
          - {telegram: {packet: 65, Q_FRONT: 1}, as: order}
          - {becomes: {min-front: "> tsr-end + 20 m"}, as: cue, from: order, to: failure + 2 min}
          - {permitted: tsr-speed, mode: FS, for: 3 s, as: state, at: cue}

  text-not-shown:
    id: text-missing
    party: on-board
    rank: 85
    clause: SUBSET-026 3.12.3.4.2
    summary:
      de: "Das Fahrzeug zeigt einen Text nicht an, der ab {text.time} fällig ist: {text}."
      pl: "Urządzenia pokładowe nie wyświetlają tekstu, który powinien być widoczny od {text.time}: {text}."
      en: "The on-board does not show a text that is due from {text.time}: {text}."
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
      de: "Das Fahrzeug zeigt einen Text weiter an, dessen Endbedingung um {text.time} erfüllt ist: {text}."
      pl: "Urządzenia pokładowe nadal wyświetlają tekst, którego warunek końca spełniono o {text.time}: {text}."
      en: "The on-board goes on showing a text whose end condition is met at {text.time}: {text}."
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
