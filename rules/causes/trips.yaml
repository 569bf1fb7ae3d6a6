# yaml-language-server: $schema=../schema/causes.schema.json
# The reason for a trip, by the conditions of SUBSET-026 4.6.3.
format: 1
causes:
  override-expired-time:
    party: driver
    rank: 89
    clause: SUBSET-026 5.8.4.1 a)
    summary:
      de: "Override war nach T_NVOVTRP abgelaufen, als der Zug am Halt vorbeifuhr: {trip}."
      pl: "Override wygasł po T_NVOVTRP, zanim pociąg minął miejsce zatrzymania: {trip}."
      en: "Override had run out after T_NVOVTRP when the train passed the stop: {trip}."
    next:
      de: Die Fahrt wiederholen und gleich nach Override anfahren.
      pl: Powtórz przejazd i rusz zaraz po wybraniu Override.
      en: Repeat the run, and start right after selecting override.
    when:
      - failed: [free-run, {symbol: override}]
        incidents: [trip]
        evidence:
          - {tripped-with-override: expired-time, as: trip, to: failure + 2 s}
          - {any: [{balise: {packet: 12, V_MAIN: 0}}, {balise: {packet: 137, Q_SRSTOP: 0}}, {becomes: {dmi: {status: eoa-passed}}}], from: trip - 3 s, to: trip + 1 s}

  override-expired-distance:
    party: driver
    rank: 89
    clause: SUBSET-026 5.8.4.1 b)
    summary:
      de: "Override war nach D_NVOVTRP abgelaufen, als der Zug am Halt vorbeifuhr: {trip}."
      pl: "Override wygasł po D_NVOVTRP, zanim pociąg minął miejsce zatrzymania: {trip}."
      en: "Override had run out after D_NVOVTRP when the train passed the stop: {trip}."
    next:
      de: Die Fahrt wiederholen und Override näher am Signal bedienen.
      pl: Powtórz przejazd i wybierz Override bliżej semafora.
      en: Repeat the run, and select override closer to the signal.
    when:
      - failed: [free-run, {symbol: override}]
        incidents: [trip]
        evidence:
          - {tripped-with-override: expired-distance, as: trip, to: failure + 2 s}
          - {any: [{balise: {packet: 12, V_MAIN: 0}}, {balise: {packet: 137, Q_SRSTOP: 0}}, {becomes: {dmi: {status: eoa-passed}}}], from: trip - 3 s, to: trip + 1 s}

  trip-despite-override:
    id: trip
    party: on-board
    rank: 88
    clause: SUBSET-026 5.8.3.6
    summary:
      de: "Das Fahrzeug wechselt am Haltauftrag nach TR, obwohl Override wirkt: {trip}."
      pl: "Urządzenia pokładowe przechodzą do TR przy poleceniu zatrzymania, choć Override jest aktywny: {trip}."
      en: "The on-board trips at the stop order although override is active: {trip}."
    next:
      de: Im Diagnoseprotokoll des EVC prüfen, ob es Override beendet, bevor die ganze Gruppe ausgewertet ist (5.8.4.2).
      pl: Sprawdź w dzienniku diagnostycznym EVC, czy nie kończy Override przed oceną całej grupy (5.8.4.2).
      en: Check in the EVC's diagnostic log whether it ends the override before the whole group is evaluated (5.8.4.2).
    when:
      - failed: [free-run, {symbol: override}]
        incidents: [trip]
        evidence:
          - {tripped-with-override: active, as: trip, to: failure + 2 s}
          - {any: [{balise: {packet: 12, V_MAIN: 0}}, {balise: {packet: 137, Q_SRSTOP: 0}}], from: trip - 3 s, to: trip}
          - {unless: {any: [{receives: 16}, {balise-error: any}]}, from: trip - 3 s, to: trip + 1 s}

  trip-by-linking:
    id: trip
    party: trackside
    rank: 87
    clause: SUBSET-026 4.6.3 [17]
    summary:
      de: "Das Fahrzeug wechselt nach TR, weil die Verkettung für die fehlende Gruppe diese Reaktion verlangt: {missed}."
      pl: "Urządzenia pokładowe przechodzą do TR, bo powiązanie nakazuje taką reakcję na brak grupy: {missed}."
      en: "The on-board trips because the linking orders that reaction for the missing group: {missed}."
    next:
      de: Q_LINKREACTION dieser Gruppe in der Projektierung prüfen.
      pl: Sprawdź Q_LINKREACTION tej grupy w danych projektowych.
      en: Check Q_LINKREACTION of that group in the engineering data.
    when:
      - failed: [free-run, braking]
        evidence:
          - {missed-group: trip, as: missed, from: start - 30 s}
          - {becomes: {mode: TR}, from: missed, to: missed + 30 s, first: true}

  group-not-listed:
    party: trackside
    rank: 86
    incidents: [trip]
    clause: SUBSET-026 4.6.3 [36]
    summary:
      de: "Haltbefehl in SR: {group}, die in der Balisenliste des RBC fehlt."
      pl: "Polecenie zatrzymania w SR: {group}, której brak na liście balis z RBC."
      en: "An SR stop order: {group}, which the RBC's list of balises lacks."
    next:
      de: "Die Liste (Paket 63) mit dem eingestellten Fahrweg und der dem Zug zugewiesenen Position vergleichen."
      pl: "Porównaj listę (pakiet 63) z nastawioną drogą przebiegu i położeniem przypisanym pociągowi."
      en: "Compare the list (packet 63) with the route that was set, and with the position that the train was given."
    when:
      - evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s, unplanned: true}
          - {unlisted-group: true, as: group, from: trip - 3 s, to: trip}
          - {unless: {any: [{receives: 16}, {driver: override}]}, from: trip - 60 s, to: trip}

  trip-by-track:
    id: trip
    party: trackside
    rank: 66
    summary:
      de: "Die Strecke löst um {trip.time} TR aus: {reason.what}."
      pl: "Strona przytorowa wywołuje TR o {trip.time}: {reason.what}."
      en: "The track trips the train at {trip.time}: {reason.what}."
    next:
      de: In den Protokollen von RBC und Stellwerk und in der Projektierung nach dem Anlass suchen.
      pl: Poszukaj powodu w dziennikach RBC i urządzeń srk oraz w danych projektowych.
      en: Look for the occasion in the logs of the RBC and the interlocking, and in the engineering data.
    when:
      - clause: SUBSET-026 4.6.3 [20]
        evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s}
          - {receives: 16, as: reason, unplanned: true, from: trip - 3 s, to: trip}
      - clause: SUBSET-026 4.6.3 [65], [69]
        evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s}
          - {dmi: {status: [no-track-description, trackside-not-compatible]}, as: reason, from: trip, to: trip + 2 s}

  trip-by-driver:
    id: trip
    party: driver
    rank: 61
    summary:
      de: "Der Zug fährt weiter, als er darf, und wechselt um {trip.time} nach TR: {reason}."
      pl: "Pociąg jedzie dalej, niż mu wolno, i przechodzi do TR o {trip.time}: {reason}."
      en: "The train runs further than it may, and is tripped at {trip.time}: {reason}."
    next:
      de: Den Tf fragen, welchen Auftrag er hatte, und Signalbegriff und Wegmessung an dieser Stelle prüfen.
      pl: Zapytaj maszynistę, jakie miał polecenie, oraz sprawdź wskazanie semafora i odometrię w tym miejscu.
      en: Ask the driver what order was given, and check the signal's aspect and the odometry at that place.
    when:
      - clause: SUBSET-026 4.6.3 [12], [16]
        evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s, unplanned: true}
          - {position: "> ma-end", mode: [FS, OS, LS], as: reason, at: trip - 0.05 s}
          - {unless: {new-ma: shorter}, from: trip - 60 s, to: trip}
      - clause: SUBSET-026 4.6.3 [12], [16]
        evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s, unplanned: true}
          - {dmi: {status: eoa-passed}, as: reason, from: trip, to: trip + 2 s}
          - {mode: [FS, OS, LS], at: trip - 0.05 s, cite: false}
          - {unless: {any: [{new-ma: shorter}, {receives: 15}]}, from: trip - 60 s, to: trip}
      - clause: SUBSET-026 4.6.3 [18], [54]
        evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s, unplanned: true}
          - {mode: SR, at: trip - 0.05 s, cite: false}
          - {any: [{balise: {packet: 12, V_MAIN: 0}}, {balise: {packet: 137, Q_SRSTOP: 0}}], as: reason, from: trip - 3 s, to: trip}
          - {never: {driver: override}, from: trip - 5 min, to: trip}
      - clause: SUBSET-026 4.6.3 [42], [49]
        evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s, unplanned: true}
          - {dmi: {status: [sr-distance-exceeded, sh-stop-order]}, as: reason, from: trip, to: trip + 2 s}
          - {never: {driver: override}, from: trip - 5 min, to: trip}

  trip:
    party: unknown
    rank: 59
    clause: SUBSET-026 4.6.3
    summary:
      de: Das Fahrzeug wechselt um {trip.time} nach TR. Der Grund bleibt ungeklärt.
      pl: Urządzenia pokładowe przechodzą do TR o {trip.time}. Przyczyna pozostaje niejasna.
      en: The on-board trips at {trip.time}. The reason is unclear.
    next:
      de: Entscheiden würden das Diagnoseprotokoll des EVC oder das DMI-Video, das den Grund anzeigt.
      pl: Rozstrzygnąłby dziennik diagnostyczny EVC lub nagranie DMI, które pokazuje przyczynę.
      en: The EVC's diagnostic log would decide, or the DMI video, which shows the reason.
    when:
      - evidence:
          - {becomes: {mode: TR}, as: trip, to: failure + 1 s, unplanned: true}
          # A trip at a level border follows from the lack of an MA, which has causes of its own.
          - {unless: {any: [{becomes: {level: L1}}, {becomes: {level: L2}}, {becomes: {level: L3}}]}, from: trip - 2 s, to: trip}
