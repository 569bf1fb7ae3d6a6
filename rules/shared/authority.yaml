# yaml-language-server: $schema=../schema/pack.schema.json
# New authorities, and the start of mission that leads to the first, in PKP PLK's scenarios.
format: 1
parameters:
  first_joint:
    text: {pl: pierwszy licznik osi lub złącze izolowane za semaforem, de: erster Achszähler oder Isolierstoß hinter dem Signal, en: first axle counter or insulated joint beyond the signal}
    type: place
  joint_tolerance:
    text: {pl: dopuszczalna różnica między końcem profilu OS a złączem, de: wie weit vom Isolierstoß entfernt das OS-Profil enden darf, en: how far from the joint the OS profile may end}
    type: length
    default: 20 m
    own: true
  start_distance:
    text: {pl: największa odległość od stojącego pociągu do początku profilu OS, de: größter Abstand vom stehenden Zug bis zum Beginn des OS-Profils, en: greatest distance from the standing train to the start of the OS profile}
    type: length
    default: 300 m
    own: true
checks:
  # At the end of an MA the DMI may show the release speed in place of the target.
  heads-for-a-stop:
    text: {pl: Prędkość docelowa 0 km/h, de: Zielgeschwindigkeit 0 km/h, en: Target speed 0 km/h}
    at: dmi
    any: [{target: 0}, {permitted: 0}, {release: "> 0", target: none}]
  held-at-a-signal:
    - {dmi: {level: L2, mode: FS}}
    - heads-for-a-stop
    - {panel: {train: true, ma: true}}
  next-route-set:
    text: {pl: Nastawiony przebieg spod następnego semafora, de: Die Fahrstraße ab dem nächsten Signal ist eingestellt, en: The route from the next signal is set}
    trackside: route-set

  # The MA of step $step is the one that the DMI supervises.
  former-stop-lifted:
    text:
      pl: DMI nie wskazuje już zatrzymania na końcu poprzedniego MA
      de: Das DMI zeigt keinen Halt am Ende der vorigen MA mehr
      en: The DMI no longer shows a stop at the end of the previous MA
    at: dmi
    any:
      - {target: none}
      - {target: "> 0"}
      - {target-place: "> previous-ma-end@$step + $target_tolerance"}
      - {inferred: {mode: FS, min-front: "> previous-ma-end@$step + $place_tolerance"}}
    before: {speed: 0}
    within: $answer_time
    inferred-from: {permitted: line}

  departs-on-sight:
    text: {pl: MA ma profil OS zaczynający się przy pociągu, de: "Die MA hat ein OS-Profil, das am Zug beginnt", en: The MA has an OS profile that begins at the train}
    profile: OS
    profile-start: "<= max-front + $start_distance"
  ends-at-the-joint:
    id: joint
    text: {pl: Profil OS kończy się na pierwszym złączu, de: Das OS-Profil endet am ersten Isolierstoß, en: The OS profile ends at the first joint}
    profile-end: {min: $first_joint - $joint_tolerance, max: $first_joint + $joint_tolerance}
    provided: {profile: OS}
  asks-for-on-sight:
    text: {pl: DMI żąda potwierdzenia trybu OS, de: Das DMI fordert zur Quittierung von OS auf, en: The DMI asks for OS to be acknowledged}
    dmi: {symbol: ack-os}
    before: {becomes: {mode: FS}}
  acknowledges-on-sight:
    text: {pl: Maszynista potwierdza tryb OS, de: Der Tf quittiert OS, en: The driver acknowledges OS}
    driver: ack-os
    before: {becomes: {mode: FS}}
    prompt: {any: [{dmi: {symbol: ack-os}}, {mode: OS}], within: $ack_time}
  # In OS, the DMI shows the permitted speed only on the driver's request.
  on-sight-at-40:
    text: {pl: Prędkość dozwolona 40 km/h, de: Zulässige Geschwindigkeit 40 km/h, en: Permitted speed 40 km/h}
    at: dmi
    any: [{permitted: 40}, {inferred: {mode: OS, permitted: none, mode-speed: 40}}]
    before: {becomes: {mode: FS}}
    inferred-from: {mode: OS, brake: none, mode-speed: 40}
  on-sight-lasts:
    text: {pl: Tryb OS trwa aż do przejścia do FS, de: OS dauert bis zum Wechsel nach FS, en: OS lasts until the change to FS}
    always: {mode: OS}
    before: {mode: FS}
  # The profile is that of step $step's MA.
  on-sight-ends: {any: [{becomes: {mode: FS}}, {becomes: {min-front: "> profile-end@$step + $place_tolerance"}}]}
  upgrades-to-fs:
    text:
      pl: Przejście do FS, gdy czoło pociągu minie koniec profilu OS
      de: Die Betriebsart wechselt nach FS, sobald die Zugspitze das OS-Profil verlässt
      en: The mode changes to FS as the train's front leaves the OS profile
    becomes: {mode: FS}
    min-front: ">= profile-end@$step - $place_tolerance"
    within: $reaction_time

  mission-begins:
    text: {pl: Maszynista rozpoczyna procedurę startu misji, de: Der Tf beginnt den Start of Mission, en: The driver begins the start of mission}
    any: [{driver: [select-level-2, request-train-data]}, {sends: 155}]
  entries-confirmed:
    text: {pl: Maszynista zatwierdza dane, de: Der Tf bestätigt die Daten, en: The driver confirms the data}
    any: [{driver: validate-train-data}, {sends: 129}]
    mode: SB
    since: 2 min
  rbc-answers-the-call:
    text: {pl: Sesja z RBC zostaje nawiązana (wiadomość 159), de: Die Sitzung mit dem RBC ist aufgebaut (Nachricht 159), en: The session with the RBC is established (message 159)}
    sends: 159
    of: "2"
    within: $operator_time
    prompt: {sends: 155, within: $answer_time}
  start-selected: {driver: start, level: L2, since: "2"}
  not-listed-so-far:
    text: {pl: Pociągu nie było na liście RBC podczas wprowadzania danych, de: Während der Dateneingabe führte das RBC den Zug nicht, en: The RBC did not list the train during data entry}
    panel: {train: false}
    since: "2"
  mission-under-way:
    - {level: L2, mode: FS}
    - text: {pl: Prędkość zgodna z zezwoleniem na jazdę, de: Die Geschwindigkeit liegt im Rahmen der MA, en: The speed is within the MA}
      speed: "<= permitted + 5 km/h"
      inferred-from: {brake: none}
    - {panel: {train: true}, text: {pl: Pociąg jest zarejestrowany w RBC, de: Der Zug ist im RBC angemeldet, en: The train is registered with the RBC}}
