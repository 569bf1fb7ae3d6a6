# yaml-language-server: $schema=../schema/pack.schema.json
# Checks that several of PKP PLK's scenarios have.
format: 1
checks:
  # The start of most scenarios.
  under-way-in-fs:
    - {level: L2, mode: FS, speed: "> 0", session: true, position-known: true}
    - text: {pl: "Urządzenia srk są sprawne, a przebieg jest nastawiony", de: "Das Stellwerk arbeitet, und die Fahrstraße ist eingestellt", en: "The interlocking works, and the route is set"}
      at: cmi-il
      inferred: {panel: {interlocking-failed: false}}
      inferred-from: {ma: true}
  # The same at any speed.
  registered-in-fs:
    - {level: L2, mode: FS, session: true, position-known: true}
    - interlocking-works
  interlocking-works:
    text: {pl: Urządzenia srk są sprawne, de: Das Stellwerk arbeitet, en: The interlocking works}
    at: cmi-il
    inferred: {panel: {interlocking-failed: false}}
    inferred-from: {ma: true}
  full-supervision:
    - {dmi: {level: L2, mode: FS, permitted: line}}
    - {panel: {train: true, ma: true}}
  tripped:
    - {dmi: {level: L2, mode: TR}}
    - {brake: emergency, at: dmi}
    - text: {pl: "Prędkość docelowa 0 km/h", de: Zielgeschwindigkeit 0 km/h, en: "Target speed 0 km/h"}
      at: dmi
      any: [{permitted: 0}, {target: 0}, {inferred: {mode: TR}}]
    - {panel: {train: true, mode: TR, ma: false}}
  no-trip:
    text: {pl: Pociąg nie przechodzi do trybu TR, de: Der Zug wechselt nie nach TR, en: The train is never tripped}
    never: {mode: TR}
  runs-on:
    text: {pl: Pociąg jedzie dalej bez interwencji hamulca, de: Der Zug fährt ohne Bremseingriff weiter, en: "The train runs on, with no brake intervention"}
    speed: "> 0"
    brake: none
    within: 2 min
  # An emergency stop is the RBC's own matter, or the next test.
  unbraked:
    id: unbraked
    text:
      de: Kein Bremseingriff während der Weiterfahrt
      pl: Brak interwencji hamulca podczas dalszej jazdy
      en: No brake intervention as the train runs on
    always: {brake: none}
    within: $run_on_time
    before: {receives: [15, 16]}
  undisturbed:
    - unbraked
    - id: unrestricted
      text: {pl: Podczas dalszej jazdy prędkość dozwolona jest właściwa dla linii i pociągu, de: "Bei der Weiterfahrt gilt die Geschwindigkeit, die Strecke und Zug zulassen", en: "As the train runs on, it is permitted the speed that line and train allow"}
      at: dmi
      always: {any: [{permitted: line}, {not: {mode: FS}}]}
      after: $reaction_time
      within: $run_on_time
      before: {receives: [15, 16]}
  line-speed-until-the-stop:
    id: line-speed
    text:
      de: Bis zum Bremsen auf den Halt entspricht v-Soll der Strecke und dem Zug
      pl: Aż do hamowania przed zatrzymaniem prędkość dozwolona jest właściwa dla linii i pociągu
      en: Until the braking for the stop, the permitted speed is what line and train allow
    at: dmi
    always: {any: [{permitted: line}, {target: 0}]}
    after: $reaction_time
    before: {any: [{target: 0}, {not: {mode: FS}}]}
  # A mode's ceiling, which a Baseline 3 DMI shows only on request. $basis bears it out on a recorder that writes no speeds.
  ceiling:
    text: {pl: Prędkość dozwolona $speed km/h, de: Zulässige Geschwindigkeit $speed km/h, en: Permitted speed $speed km/h}
    at: dmi
    any:
      - {permitted: $speed}
      - inferred: {mode: [SR, OS, SH], permitted: none, most-restrictive-speed: $speed, any: [{mode-speed: $speed}, {override: true}]}
    inferred-from: $basis
  # The target of a stop, shown at some time from step $from until just after step $by.
  stop-target-between:
    text: {pl: "Prędkość docelowa 0 km/h", de: Zielgeschwindigkeit 0 km/h, en: "Target speed 0 km/h"}
    at: dmi
    any: [{target: 0}, {permitted: 0}]
    since: $from
    of: $by
    within: 10 s
  on-sight-requested:
    text: {pl: DMI żąda potwierdzenia trybu OS, de: Das DMI fordert zur Quittierung von OS auf, en: The DMI asks for OS to be acknowledged}
    dmi: {symbol: ack-os}
    since: $from
    of: $by
  on-sight-supervised:
    - {dmi: {level: L2, mode: OS}}
    - {use: ceiling, with: {speed: $speed, basis: {mode: OS, brake: none, most-restrictive-speed: $speed}}}
    - {panel: {train: true, mode: OS, ma: true}}
  never-faster-on-sight:
    id: ceiling
    text: {pl: Prędkość dozwolona najwyżej $speed km/h aż do końca trybu OS, de: "Zulässige Geschwindigkeit höchstens $speed km/h, solange OS dauert", en: Permitted speed at most $speed km/h for as long as OS lasts}
    at: dmi
    always: {any: [{permitted: <= $speed}, {inferred: {permitted: none, mode-speed: <= $speed}}]}
    after: $reaction_time
    until: $step
    inferred-from: {always: {mode-speed: <= $speed}, until: $step}
  stays-on-sight:
    text: {pl: Tryb OS trwa do końca profilu, de: OS dauert bis zum Ende des Profils, en: OS lasts up to the end of the profile}
    mode: OS
    until: $step

sequences:
  leaves-on-sight:
    - id: $leave
      text:
        pl: Minimalne bezpieczne czoło pociągu mija koniec profilu OS i urządzenia same przechodzą do FS.
        de: Die minimale sichere Zugspitze verlässt das OS-Profil, und das Fahrzeuggerät wechselt selbsttätig nach FS.
        en: The train's min safe front end leaves the OS profile, and the on-board changes to FS by itself.
      when: {any: [{mode: FS}, {min-front: "> profile-end + $place_tolerance"}]}
      response:
        text: {pl: Przejście do FS za końcem profilu OS, de: Wechsel nach FS hinter dem Ende des OS-Profils, en: Change to FS beyond the end of the OS profile}
        becomes: {mode: FS}
        any: [{profile: none}, {min-front: ">= profile-end - $place_tolerance"}]
        within: $reaction_time
      expect: [full-supervision]
    - id: $onwards
      text: {pl: Pociąg jedzie dalej według swojego MA., de: Der Zug fährt mit seiner MA weiter., en: The train runs on under its MA.}
      expect: [full-supervision, runs-on, undisturbed]
