# yaml-language-server: $schema=../schema/causes.schema.json
# Why the on-board tripped, braked or reported a fault. The moment 'failure' is that of the incident.
format: 1
names:
  emergency-stop: {de: Nothalt, pl: zatrzymanie awaryjne, en: an emergency stop}
  stop-order: {de: Haltbefehl, pl: polecenie zatrzymania, en: a stop order}
  eoa-passed: {de: Ende der MA überfahren, pl: minięcie końca MA, en: the end of the MA passed}
  ma-shortened: {de: MA gekürzt, pl: skrócenie MA, en: a shortened MA}
  sr-distance-exceeded: {de: SR-Entfernung überschritten, pl: przekroczona odległość SR, en: the SR distance exceeded}
  group-not-listed: {de: Balisengruppe fehlt in der SR-Liste, pl: grupa balis spoza listy SR, en: a group that the SR list lacks}
  system-failure: {de: Systemausfall, pl: awaria systemu, en: a system failure}
  track-data: {de: unbrauchbare Streckendaten, pl: nieużyteczne dane z toru, en: unusable data from the track}
  reported: {de: vom Fahrzeug gemeldeter Grund, pl: powód zgłoszony przez urządzenia pokładowe, en: a reason that the on-board reports}
causes:
  incident-balise-inconsistent:
    id: balise-inconsistent
    party: trackside
    rank: 91
    verdict: incident
    incidents: [trip, emergency-brake, service-brake, balise-error]
    clause: SUBSET-026 3.16.2.4, 3.16.2.5
    summary:
      de: "Das Fahrzeug verwirft das Telegramm einer Balisengruppe als fehlerhaft."
      pl: "Urządzenia pokładowe odrzucają telegram grupy balis jako niespójny."
      en: "A balise read error: the on-board rejects the message of a group as inconsistent."
    next:
      de: "M_MCOUNT, die Vollständigkeit der Telegramme und die LEU der Gruppe prüfen. Lesen andere Züge sie richtig, die Antenne prüfen."
      pl: "Sprawdź M_MCOUNT, kompletność telegramów i LEU tej grupy. Jeśli inne pociągi odczytują ją poprawnie, sprawdź antenę."
      en: "Check M_MCOUNT, the completeness of its telegrams, and its LEU. If other trains read it well, check the antenna."
    when:
      - evidence:
          - {balise-error: [linked-message-error, unlinked-message-error], from: failure - 1 s, to: failure + 0.5 s}

  incident-balise-missed:
    id: balise-missed
    party: trackside
    rank: 90
    verdict: incident
    incidents: [trip, emergency-brake, service-brake, balise-error]
    clause: SUBSET-026 3.16.2.3.1
    summary:
      de: "Verkettungsfehler: Eine angekündigte Balisengruppe wird an ihrem Ort nicht gelesen."
      pl: "Błąd powiązania: zapowiedziana grupa balis nie zostaje odczytana w swoim miejscu."
      en: "A linking error: an announced balise group is not read in its place."
    next:
      de: "Die Gruppe vor Ort und ihren Abstand in Paket 5 prüfen. Lesen andere Züge sie, Antenne und Wegmessung prüfen."
      pl: "Sprawdź grupę w terenie i jej odległość w pakiecie 5. Jeśli inne pociągi ją odczytują, sprawdź antenę i odometrię."
      en: "Check the group on site, and its distance in packet 5. If other trains read it, check antenna and odometry."
    when:
      - evidence:
          - {balise-error: [linking-error, double-linking-error], as: error, from: failure - 1 s, to: failure + 0.5 s}
          - {missed-group: [trip, brake, none], from: error - 60 s, to: error + 10 s}
          - {balise: any, from: recording, to: error}
      - evidence:
          - {balise-error: [linking-error, double-linking-error], as: error, from: failure - 1 s, to: failure + 0.5 s}
          - {balise: any, from: recording, to: error}

  emergency-stop:
    party: trackside
    rank: 92
    verdict: incident
    incidents: [trip]
    clause: SUBSET-026 4.6.3 [20]
    summary:
      de: "Das RBC ordnet einen Nothalt an."
      pl: "RBC nakazuje zatrzymanie awaryjne."
      en: "The RBC orders an emergency stop."
    next:
      de: "Den Anlass in den Protokollen von RBC und Stellwerk suchen."
      pl: "Poszukaj powodu w dziennikach RBC i systemu zależnościowego."
      en: "Look for the occasion in the logs of the RBC and the interlocking."
    when:
      - evidence:
          - {receives: 16, from: failure - 3 s, to: failure + 0.5 s}
      - evidence:
          - {becomes: {dmi: {status: emergency-stop}}, from: failure - 3 s, to: failure + 1.5 s}

  incident-rbc-failure:
    id: contact-expired
    party: trackside
    rank: 78
    verdict: incident
    incidents: [trip, emergency-brake, service-brake, radio-loss]
    clause: SUBSET-026 3.16.3.4
    summary:
      de: "Kommunikationsfehler nach Ablauf von T_NVCONTACT: Das RBC ist um {down.time} ausgefallen."
      pl: "Błąd łączności po upływie T_NVCONTACT: RBC uległo awarii o {down.time}."
      en: "A communication error as T_NVCONTACT runs out: the RBC failed at {down.time}."
    next:
      de: "Die Diagnose des RBC für diese Zeit prüfen."
      pl: "Sprawdź diagnostykę RBC z tego czasu."
      en: "Look at the RBC's diagnostics for that time."
    when:
      - evidence:
          - {silence: "> T_NVCONTACT - 2 s", level: [L2, L3], at: failure - 0.05 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
          - {trackside: rbc-failure, as: down, from: last - 3 s, to: failure}
      - evidence:
          - {radio-error: safe-connection-error, from: failure - 3 s, to: failure + 1.5 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
          - {trackside: rbc-failure, as: down, from: last - 3 s, to: failure}

  incident-contact-radio:
    id: contact-expired
    party: radio
    rank: 76
    verdict: incident
    incidents: [trip, emergency-brake, service-brake, radio-loss]
    clause: SUBSET-026 3.16.3.4
    summary:
      de: "Kommunikationsfehler nach Ablauf von T_NVCONTACT: was das RBC nach {last.time} sendet, geht verloren."
      pl: "Błąd łączności po upływie T_NVCONTACT: wiadomości wysłane przez RBC po {last.time} giną."
      en: "A communication error as T_NVCONTACT runs out: what the RBC sends after {last.time} is lost."
    next:
      de: "Pegel, Zellwechsel und Auslösegrund in den Aufzeichnungen von Funknetz und Funkmodul prüfen."
      pl: "Sprawdź poziom sygnału, zmiany komórek i przyczynę rozłączenia w zapisach sieci i modemu."
      en: "Look at signal level, cell changes and the cause of release in the traces of the radio network and the modem."
    when:
      - evidence:
          - {any: [{radio-error: safe-connection-error}, {becomes: {dmi: {status: communication-error}}}], from: failure - 3 s, to: failure + 1.5 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
          - {rbc-sends: any, fate: lost, from: last, to: failure, first: true}
      - evidence:
          - {silence: "> T_NVCONTACT - 2 s", level: [L2, L3], mode: [FS, OS, LS], at: failure - 0.05 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
          - {rbc-sends: any, fate: lost, from: last, to: failure, first: true}

  incident-contact-rbc:
    id: contact-expired
    party: trackside
    rank: 74
    verdict: incident
    incidents: [trip, emergency-brake, service-brake, radio-loss]
    clause: SUBSET-026 3.16.3.4
    summary:
      de: "Kommunikationsfehler nach Ablauf von T_NVCONTACT: nach {last.time} sendet das RBC nichts mehr."
      pl: "Błąd łączności po upływie T_NVCONTACT: po {last.time} RBC nic już nie wysyła."
      en: "A communication error as T_NVCONTACT runs out: after {last.time} the RBC sends nothing."
    next:
      de: "Die Diagnose des RBC für diese Zeit prüfen, und sein Lebenszeichen-Intervall mit T_NVCONTACT vergleichen."
      pl: "Sprawdź diagnostykę RBC z tego czasu i porównaj okres jego znaków życia z T_NVCONTACT."
      en: "Look at the RBC's diagnostics for that time, and compare its life sign period with T_NVCONTACT."
    when:
      - evidence:
          - {any: [{radio-error: safe-connection-error}, {becomes: {dmi: {status: communication-error}}}], from: failure - 3 s, to: failure + 1.5 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
          - {never: {rbc-sends: any}, from: last + 2 s, to: failure}
      - evidence:
          - {silence: "> T_NVCONTACT - 2 s", level: [L2, L3], mode: [FS, OS, LS], at: failure - 0.05 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
          - {never: {rbc-sends: any}, from: last + 2 s, to: failure}

  incident-contact:
    id: contact-expired
    party: unknown
    rank: 72
    verdict: incident
    incidents: [trip, emergency-brake, service-brake, radio-loss]
    clause: SUBSET-026 3.16.3.4
    summary:
      de: "Kommunikationsfehler nach Ablauf von T_NVCONTACT: nach {last.time} kommt keine Nachricht mehr an."
      pl: "Błąd łączności po upływie T_NVCONTACT: po {last.time} nie dociera żadna wiadomość."
      en: "A communication error as T_NVCONTACT runs out: no message arrives after {last.time}."
    next:
      de: "Das RBC-Protokoll dieser Zeit würde zeigen, ob das RBC schwieg oder der Funk ausfiel."
      pl: "Dziennik RBC z tego czasu pokazałby, czy milczało RBC, czy zawiodła łączność."
      en: "The RBC log of that time would show whether the RBC fell silent or the radio failed."
    when:
      - evidence:
          - {any: [{radio-error: safe-connection-error}, {becomes: {dmi: {status: communication-error}}}], from: failure - 3 s, to: failure + 1.5 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}
      - evidence:
          - {silence: "> T_NVCONTACT - 2 s", level: [L2, L3], mode: [FS, OS, LS], at: failure - 0.05 s}
          - {receives: any, as: last, from: failure - 5 min, to: failure}
          - {unless: {receives: any}, from: last + 0.05 s, to: failure}

  incident-session-lost:
    id: session-lost
    party: unknown
    rank: 55
    verdict: incident
    incidents: [radio-loss]
    clause: SUBSET-026 3.5.4
    summary:
      de: "Das DMI meldet, dass die Funkverbindung verloren ist oder nicht zustande kommt."
      pl: "DMI sygnalizuje utratę połączenia radiowego lub nieudaną próbę jego nawiązania."
      en: "The DMI shows that the radio connection is lost, or could not be set up."
    next:
      de: "Die Aufzeichnungen von Funknetz und Funkmodul und das RBC-Protokoll würden es klären."
      pl: "Rozstrzygnęłyby zapisy sieci radiowej i modemu oraz dziennik RBC."
      en: "The traces of the radio network and the modem, and the RBC log, would decide."
    when:
      - evidence:
          - {dmi: {symbol: radio-lost}, at: failure}

  incident-ack-missing:
    id: ack-missing
    party: driver
    rank: 70
    verdict: incident
    incidents: [service-brake]
    clause: SUBSET-026 5.7.2.4, 5.9.2.4, 5.10.4.2, 5.19.2.4
    summary:
      de: "Der Tf quittiert den Wechsel um {change.time} nicht binnen 5 s: {change}."
      pl: "Maszynista nie potwierdza w ciągu 5 s zmiany z godziny {change.time}: {change}."
      en: "The driver does not acknowledge the change at {change.time} within 5 s: {change}."
    next:
      de: "Im DMI-Video prüfen, ob die Aufforderung zu sehen war und ob der Tf sie berührt hat."
      pl: "Sprawdź na nagraniu DMI, czy żądanie było widoczne i czy maszynista go dotknął."
      en: "Check in the DMI video whether the request could be seen, and whether the driver touched it."
    when:
      - evidence:
          - {any: [{becomes: {mode: OS}}, {becomes: {mode: LS}}, {becomes: {mode: SH}}], as: change, from: failure - 6.5 s, to: failure - 4.5 s}
          - {never: {driver: [ack-os, ack-ls, ack-sh]}, from: change - 3 s, to: failure - 0.05 s}
      - evidence:
          - {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}], as: change, from: failure - 6.5 s, to: failure - 4.5 s}
          - {never: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: change - 30 s, to: failure - 0.05 s}
      - summary:
          de: "Der Tf quittiert einen Text nicht, für den die Strecke dann die Bremsung verlangt: {shown}."
          pl: "Maszynista nie potwierdza tekstu, dla którego strona przytorowa żąda wtedy hamowania: {shown}."
          en: "The driver does not acknowledge a text, for which the track then demands the brake: {shown}."
        evidence:
          - {telegram: {packet: 72, Q_TEXTCONFIRM: "> 1"}, as: order, from: failure - 10 min}
          - {never: {driver: ack-plain-text}, from: failure - 5 s, to: failure - 0.05 s}
          - {dmi: {text: "*"}, as: shown, at: failure - 0.05 s}
          - {unless: {speed: "> permitted"}, at: failure}

  ma-shortened:
    party: trackside
    rank: 64
    verdict: incident
    incidents: [trip, emergency-brake, service-brake]
    clause: SUBSET-026 3.8.5, 3.10.2
    summary:
      de: "Die Strecke kürzt die MA um {order.time} so weit, dass der Zug nicht mehr ohne Eingriff halten kann."
      pl: "Strona przytorowa skraca MA o {order.time} tak, że pociąg nie może już zatrzymać się bez interwencji."
      en: "The track shortens the MA at {order.time}, too close for the train to stop without an intervention."
    next:
      de: "Im Stellwerksprotokoll nachsehen, warum die Fahrstraße zurückgenommen wurde."
      pl: "Sprawdź w dzienniku systemu zależnościowego, dlaczego cofnięto przebieg."
      en: "See in the interlocking's log why the route was taken back."
    when:
      - evidence:
          - {any: [{new-ma: shorter}, {receives: 15}], as: order, from: failure - 10 s, to: failure}
          - {any: [{speed: "> permitted"}, {position: "> ma-end"}], from: failure - 0.5 s, to: failure + 1 s}
      - evidence:
          - {becomes: {dmi: {status: eoa-passed}}, from: failure - 3 s, to: failure + 1.5 s}
          - {any: [{new-ma: shorter}, {receives: 15}], as: order, from: failure - 60 s, to: failure}

  stop-order:
    party: driver
    rank: 62
    verdict: incident
    incidents: [trip]
    clause: SUBSET-026 4.6.3 [18], [49], [52], [54]
    summary:
      de: "Der Zug fährt ohne Override an einem Haltbefehl vorbei: {order.what}."
      pl: "Pociąg mija polecenie zatrzymania bez użycia Override: {order.what}."
      en: "The train passes a stop order without override: {order.what}."
    next:
      de: "Den Tf nach dem erteilten Auftrag fragen und den Signalbegriff prüfen."
      pl: "Zapytaj maszynistę o otrzymane polecenie i sprawdź wskazanie semafora."
      en: "Ask the driver what order was given, and check the signal's aspect."
    when:
      - evidence:
          - {any: [{balise: {packet: 12, V_MAIN: 0}}, {balise: {packet: 137, Q_SRSTOP: 0}}, {balise: {packet: 132, Q_ASPECT: 0}}], as: order, from: failure - 3 s, to: failure}
          - {never: {driver: override}, from: failure - 2 min}

  eoa-passed:
    party: driver
    rank: 61
    verdict: incident
    incidents: [trip]
    clause: SUBSET-026 4.6.3 [12], [16]
    summary:
      de: "Der Zug überfährt das Ende seiner MA."
      pl: "Pociąg mija koniec swojego MA."
      en: "The train passes the end of its MA (EOA) without authority."
    next:
      de: "Den Tf nach dem erteilten Auftrag fragen; Signalbegriff, Entlassungsgeschwindigkeit und Wegmessung an dieser Stelle prüfen."
      pl: "Zapytaj maszynistę o otrzymane polecenie; sprawdź wskazanie semafora, prędkość zwolnienia i odometrię w tym miejscu."
      en: "Ask the driver what order was given, and check the signal's aspect, the release speed and the odometry at that place."
    when:
      - evidence:
          - {becomes: {dmi: {status: eoa-passed}}, from: failure - 3 s, to: failure + 1.5 s}
          - {unless: {any: [{new-ma: shorter}, {receives: 15}]}, from: failure - 60 s}
      - evidence:
          - {position: "> ma-end", mode: [FS, OS, LS], at: failure - 0.05 s}
          - {unless: {any: [{new-ma: shorter}, {receives: 15}]}, from: failure - 60 s}
      - evidence:
          - {position: "> ma-end", mode: [FS, OS, LS], from: failure - 0.05 s, to: failure}
          - {speed: 0, as: stood, from: failure - 60 s}
          - {unless: {any: [{new-ma: shorter}, {receives: 15}]}, from: failure - 2 s}

  sr-distance-exceeded:
    party: driver
    rank: 60
    verdict: incident
    incidents: [trip]
    clause: SUBSET-026 4.6.3 [42]
    summary:
      de: "Der Zug fährt in SR weiter als erlaubt."
      pl: "Pociąg jedzie w trybie SR dalej, niż wolno."
      en: "The train runs further in SR than it may."
    next:
      de: "Die erlaubte SR-Entfernung mit dem Auftrag an den Tf vergleichen."
      pl: "Porównaj dozwoloną odległość SR z poleceniem wydanym maszyniście."
      en: "Compare the SR distance with the order that the driver was given."
    when:
      - evidence:
          - {becomes: {dmi: {status: sr-distance-exceeded}}, from: failure - 3 s, to: failure + 1.5 s}

  track-data:
    party: trackside
    rank: 60
    verdict: incident
    incidents: [trip, emergency-brake, service-brake]
    clause: SUBSET-026 4.6.3 [65], [69]
    summary:
      de: "Das Fahrzeug kann mit den Streckendaten nicht weiterfahren: {status}."
      pl: "Urządzenia pokładowe nie mogą kontynuować jazdy z danymi z toru: {status}."
      en: "The on-board cannot go on with the track's data: {status}."
    next:
      de: "Die letzten Telegramme mit der Projektierung vergleichen."
      pl: "Porównaj ostatnie telegramy z danymi projektowymi."
      en: "Compare the last telegrams with the engineering data."
    when:
      - evidence:
          - {becomes: {dmi: {status: [no-track-description, trackside-not-compatible, trackside-malfunction]}}, as: status, from: failure - 3 s, to: failure + 1.5 s}

  no-ma-at-border:
    id: ma-missing
    party: unknown
    rank: 58
    verdict: incident
    incidents: [trip]
    clause: SUBSET-026 4.6.3 [39], [67]
    summary:
      de: "Der Zug erreicht die Levelgrenze ohne MA."
      pl: "Pociąg dojeżdża do granicy poziomu bez MA."
      en: "The train reaches the level border without an MA."
    next:
      de: "Prüfen, ob die Funkverbindung stand und das RBC eine MA gesendet hat."
      pl: "Sprawdź, czy sesja była nawiązana i czy RBC wysłało MA."
      en: "Check whether the session was up, and whether the RBC sent an MA."
    when:
      - evidence:
          - {becomes: {dmi: {status: no-ma-at-level-transition}}, from: failure - 3 s, to: failure + 1.5 s}
      - evidence:
          - {any: [{becomes: {level: L1}}, {becomes: {level: L2}}, {becomes: {level: L3}}], from: failure - 0.5 s, to: failure}
          - {ma: false, at: failure - 0.05 s}

  system-failure:
    party: on-board
    rank: 95
    verdict: incident
    incidents: [system-failure]
    clause: SUBSET-026 4.6.3 [13]
    summary:
      de: "Das Fahrzeug erkennt einen sicherheitsrelevanten Fehler und wechselt nach SF."
      pl: "Urządzenia pokładowe wykrywają usterkę zagrażającą bezpieczeństwu i przechodzą do trybu SF."
      en: "The on-board detects a fault that affects safety, and changes to SF."
    next:
      de: "Das Diagnoseprotokoll des EVC nennt den Fehler."
      pl: "Usterkę wskaże dziennik diagnostyczny EVC."
      en: "The EVC's diagnostic log names the fault."
    when:
      - evidence:
          - {mode: SF, at: failure}

  reported:
    party: unknown
    rank: 50
    verdict: incident
    incidents: [trip, emergency-brake, service-brake]
    summary:
      de: "Das Fahrzeug nennt selbst den Grund: {status}."
      pl: "Urządzenia pokładowe same podają powód: {status}."
      en: "The on-board gives its own reason: {status}."
    next:
      de: "Den Tf befragen; das Diagnoseprotokoll des EVC sagt mehr."
      pl: "Zapytaj maszynistę; więcej powie dziennik diagnostyczny EVC."
      en: "Ask the driver; the EVC's diagnostic log says more."
    when:
      - evidence:
          - {becomes: {dmi: {status: [balise-read-error, communication-error, runaway-movement, train-data-changed, eoa-passed, sh-stop-order, sr-stop-order, rv-distance-exceeded, pt-distance-exceeded]}}, as: status, from: failure - 3 s, to: failure + 1.5 s}

  incident-overspeed:
    id: overspeed
    party: driver
    rank: 45
    verdict: incident
    incidents: [emergency-brake, service-brake]
    clause: SUBSET-026 3.13.10
    summary:
      de: "Der Zug fährt schneller als zulässig: {speed}."
      pl: "Pociąg jedzie szybciej, niż wolno: {speed}."
      en: "The train runs faster than permitted: {speed}."
    next:
      de: "Die angezeigte Geschwindigkeit mit dem Tachometer des Fahrzeugs vergleichen."
      pl: "Porównaj wyświetlaną prędkość z prędkościomierzem pojazdu."
      en: "Compare the speed shown with the vehicle's own speedometer."
    when:
      - evidence:
          - {speed: "> permitted", as: speed, from: failure - 0.05 s, to: failure}
          - {unless: {any: [{new-ma: shorter}, {receives: 15}, {telegram: {packet: 65}}]}, from: failure - 5 s}
