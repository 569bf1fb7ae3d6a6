# yaml-language-server: $schema=../schema/pack.schema.json
# Checks that several of PKP PLK's scenarios have.
format: 1
checks:
  # The start of most scenarios.
  under-way-in-fs:
    - {level: L2, mode: FS, speed: "> 0", session: true, position-known: true}
    - manual: {pl: "Urządzenia srk są sprawne, a przebieg jest nastawiony", en: "The interlocking works, and the route is set"}
      at: cmi-il
      inferred-from: {ma: true}
  # The same at any speed.
  registered-in-fs:
    - {level: L2, mode: FS, session: true, position-known: true}
    - interlocking-works
  interlocking-works:
    manual: {pl: Urządzenia srk są sprawne, en: The interlocking works}
    at: cmi-il
    inferred-from: {ma: true}
  full-supervision:
    - {dmi: {level: L2, mode: FS, permitted: line}}
    - {panel: {train: true, ma: true}}
  tripped:
    - {dmi: {level: L2, mode: TR}}
    - {brake: emergency, at: dmi}
    - text: {pl: "Prędkość docelowa 0 km/h", en: "Target speed 0 km/h"}
      at: dmi
      any: [{permitted: 0}, {target: 0}, {inferred: {mode: TR}}]
    - {panel: {train: true, mode: TR, ma: false}}
  no-trip:
    text: {pl: Pociąg nie przechodzi do trybu TR, en: The train is never tripped}
    never: {mode: TR}
  runs-on:
    text: {pl: Pociąg jedzie dalej bez interwencji hamulca, en: "The train runs on, with no brake intervention"}
    speed: "> 0"
    brake: none
    within: 2 min
  # A mode's ceiling. $basis bears it out on a recorder that writes no permitted speed.
  ceiling: {dmi: {permitted: $speed}, inferred-from: $basis}
  # The target of a stop, shown at some time from step $from until just after step $by.
  stop-target-between:
    text: {pl: "Prędkość docelowa 0 km/h", en: "Target speed 0 km/h"}
    at: dmi
    any: [{target: 0}, {permitted: 0}]
    since: $from
    of: $by
    within: 10 s
  on-sight-requested:
    text: {pl: DMI żąda potwierdzenia trybu OS, en: The DMI asks for OS to be acknowledged}
    dmi: {symbol: ack-os}
    since: $from
    of: $by
  on-sight-supervised:
    - {dmi: {level: L2, mode: OS}}
    - {use: ceiling, with: {speed: $speed, basis: {mode: OS, V_NVONSIGHT: $speed}}}
    - {panel: {train: true, mode: OS, ma: true}}
  stays-on-sight:
    text: {pl: Tryb OS trwa do końca profilu, en: OS lasts up to the end of the profile}
    mode: OS
    until: $step

sequences:
  leaves-on-sight:
    # The margins leave room for the odometer, and for the confidence interval of the min safe front end.
    - id: $leave
      text:
        pl: Minimalne bezpieczne czoło pociągu mija koniec profilu OS i urządzenia same przechodzą do FS.
        en: The train's min safe front end leaves the OS profile, and the on-board changes to FS by itself.
      when: {any: [{position: ">= profile-end - 20 m"}, {profile: none}]}
      response:
        text: {pl: Przejście do FS za końcem profilu OS, en: Change to FS beyond the end of the OS profile}
        mode: FS
        within: 170 m
      expect: [full-supervision]
    - id: $onwards
      text: {pl: Pociąg jedzie dalej według swojego MA., en: The train runs on under its MA.}
      expect: [full-supervision, runs-on]
