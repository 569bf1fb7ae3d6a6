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
