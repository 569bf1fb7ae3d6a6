# yaml-language-server: $schema=../schema/causes.schema.json
# What the other files of the catalogue share. Clauses are those of SUBSET-026 4.0.0.
format: 1

# What failed checkpoints ask for.
subjects:
  # That nothing stops or slows the train.
  free-run:
    - {no-brake: any, no-mode: TR, no-symbol: brake, speed: low, permitted: [low, line], target: low}
    - {mode: [FS, OS, LS, SR, SH, UN, SN], ma: any, panel-ma: any, position: low, min-front: low, max-front: low, rear: low}
  braking: {brake: any, symbol: brake, speed: high}
  released: {no-brake: any, no-symbol: brake, speed: low}
  tripped: {mode: TR, brake: emergency, panel-mode: TR, sends: 147, status: emergency-stop}
  new-authority: {receives: [3, 33, 9], packet: [15, 12], new-ma: any, ma: any, panel-ma: any, ma-end: low}
  # What follows from an MA.
  authority-shown:
    - {mode: [FS, OS, LS], no-mode: [OS, LS], symbol: [ack-os, ack-ls], no-symbol: [ack-os, ack-ls], driver: [ack-os, ack-ls]}
    - {profile: any, no-profile: any, packet: 80, no-packet: 80, profile-start: any, profile-end: any, ma-end-speed: any}
    - {permitted: any, target: any, target-distance: any, target-place: any}
  speed-shown: {permitted: any, target: any, target-distance: any, target-place: any}
  restriction: {tsr: any, packet: 65, tsr-speed: any, tsr-start: any, tsr-end: any}
  session-up:
    - {session: any, sessions: low, symbol: radio, panel-train: any, sends: [155, 159, 157, 129], receives: [32, 8, 41]}
  session-down: {no-session: any, sessions: high, no-symbol: radio, no-panel-train: any, sends: 156, receives: 39}
  shunting: {mode: SH, receives: 28, panel-mode: SH}
  text-shown: {text: any, packet: [72, 73]}
  acknowledged:
    - driver: [ack-os, ack-ls, ack-sh, ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]
    - no-symbol: [ack-os, ack-ls, ack-sh, ack-level, ack-level-0, ack-level-1, ack-level-2, ack-level-ntc]

# Beside a checkpoint's own telegram, those that bring about what it asks for.
awaited:
  - failed: [new-authority, authority-shown, restriction, {ma-end: high}]
    telegrams: [{telegram: {packet: 15}}, {balise: {packet: 12}}, {sends: 132}]
  - {failed: [restriction, speed-shown], telegrams: [{telegram: {packet: 65}}]}
  - {failed: [{no-tsr: any, no-panel-tsr: any, permitted: [low, line]}], telegrams: [{telegram: {packet: 66}}]}
  - {failed: [text-shown], telegrams: [{telegram: {packet: 72}}, {telegram: {packet: 73}}]}
  - {failed: [tripped], telegrams: [{receives: [15, 16]}]}
  - {failed: [session-up], telegrams: [{telegram: {packet: 42, Q_RBC: 1}}, {telegram: {packet: 131}}]}
  - {failed: [session-down], telegrams: [{telegram: {packet: 42, Q_RBC: 0}}]}
  - {failed: [shunting], telegrams: [{receives: 28}, {receives: 27}, {sends: 130}]}
  - {failed: [{symbol: ack-sr, driver: ack-sr, packet: 63, mode: SR}], telegrams: [{receives: 2}, {sends: 132}]}
  - failed: [{announces: any, symbol: [level-announced, ack-level], level: any}]
    telegrams: [{telegram: {packet: 41}}]
  - {failed: [{panel-mode: any}], telegrams: [{sends: 136}]}

names:
  message-never-sent: {de: Nachricht nie gesendet, pl: wiadomość niewysłana, en: a message never sent}
  message-lost: {de: Nachricht verloren, pl: wiadomość utracona, en: a message lost}
  message-late: {de: Nachricht verspätet, pl: wiadomość spóźniona, en: a message that came late}
  message-rejected: {de: Nachricht verworfen, pl: wiadomość odrzucona, en: a message rejected}
  message-unacknowledged: {de: Nachricht nicht quittiert, pl: wiadomość niepotwierdzona, en: a message left unacknowledged}
  session-lost: {de: Verbindung verloren, pl: utrata połączenia, en: a lost connection}
  session-not-set-up: {de: Sitzung nicht aufgebaut, pl: sesja nienawiązana, en: a session never set up}
  contact-expired: {de: T_NVCONTACT abgelaufen, pl: upływ T_NVCONTACT, en: T_NVCONTACT expired}
  version-mismatch: {de: Systemversion unverträglich, pl: niezgodna wersja systemu, en: a system version mismatch}
  ma-missing: {de: MA fehlt, pl: brak MA, en: a missing MA}
  ma-too-short: {de: MA zu kurz, pl: zbyt krótkie MA, en: an MA too short}
  ma-too-long: {de: MA zu lang, pl: zbyt długie MA, en: an MA too long}
  balise-missed: {de: Balisengruppe nicht gelesen, pl: nieodczytana grupa balis, en: a balise group missed}
  balise-inconsistent: {de: Balisengruppe inkonsistent, pl: niespójna grupa balis, en: an inconsistent balise group}
  trip: {de: Zwangsbremsung (TR), pl: zatrzymanie (TR), en: a trip}
  override-expired-time: {de: Override nach Zeit abgelaufen, pl: upływ czasu Override, en: override expired by time}
  override-expired-distance: {de: Override nach Weg abgelaufen, pl: przekroczona droga Override, en: override expired by distance}
  ack-late: {de: Quittung zu spät, pl: spóźnione potwierdzenie, en: a late acknowledgement}
  ack-missing: {de: Quittung fehlt, pl: brak potwierdzenia, en: a missing acknowledgement}
  text-missing: {de: Text fehlt, pl: brak tekstu, en: a missing text}
  text-different: {de: anderer Text, pl: inny tekst, en: a different text}
  national-values: {de: unerwartete nationale Werte, pl: nieoczekiwane wartości krajowe, en: unexpected national values}
  overspeed: {de: zu hohe Geschwindigkeit, pl: przekroczenie prędkości, en: overspeed}
  wrong-content: {de: anderer Telegramminhalt, pl: inna treść telegramu, en: a telegram with other contents}
  wrong-reaction: {de: falsche Reaktion, pl: niewłaściwa reakcja, en: a wrong reaction}
  wrong-display: {de: falsche Anzeige, pl: błędne wskazanie, en: a wrong display}
  recording-gap: {de: Lücke in der Aufzeichnung, pl: luka w zapisie, en: a gap in the recording}

causes:
  recording-gap:
    party: recording
    rank: 50
    verdict: open
    summary:
      de: "Die Aufzeichnung zeigt nicht, was geschah: {gap}."
      pl: "Zapis nie pokazuje, co się stało: {gap}."
      en: "The recording does not show what happened: {gap}."
    next:
      de: Diese Zeit erneut auslesen. Fehlt sie auch dann, das Aufzeichnungsgerät prüfen und die Fahrt wiederholen.
      pl: Odczytaj ten okres ponownie. Jeśli nadal go brakuje, sprawdź rejestrator i powtórz przejazd.
      en: Download that time again. If it is still missing, check the recorder and repeat the run.
    when:
      - evidence: [{gap: true, as: gap, at: failure}]
