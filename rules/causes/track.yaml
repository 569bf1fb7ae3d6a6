# yaml-language-server: $schema=../schema/causes.schema.json
# What the track tells the train: authorities, balise groups, texts and national values.
format: 1
causes:
  balise-inconsistent:
    party: trackside
    rank: 91
    clause: SUBSET-026 3.16.2.4
    summary:
      de: "Das Fahrzeug verwirft um {error.time} die Nachricht einer Balisengruppe: {error}."
      pl: "Urządzenia pokładowe odrzucają o {error.time} wiadomość grupy balis: {error}."
      en: "The on-board rejects the message of a balise group at {error.time}: {error}."
    next:
      de: M_MCOUNT und Vollständigkeit der Telegramme dieser Gruppe und ihre LEU prüfen. Lesen andere Züge sie fehlerfrei, die Antenne prüfen.
      pl: Sprawdź M_MCOUNT i kompletność telegramów tej grupy oraz jej LEU. Jeśli inne pociągi czytają ją poprawnie, sprawdź antenę.
      en: Check M_MCOUNT and the completeness of that group's telegrams, and its LEU. If other trains read it well, check the antenna.
    when:
      - failed: [free-run, text-shown, restriction, {balise: any, no-balise-error: any, no-status: balise-read-error}]
        evidence:
          - {balise-error: [linked-message-error, unlinked-message-error], as: error, unplanned: true, from: previous - 5 s, to: failure + 3 s}
          - {balise: any, from: error - 10 s, to: error}

  balise-missed:
    party: trackside
    rank: 90
    clause: SUBSET-026 3.16.2.3.1
    summary:
      de: "Eine angekündigte Balisengruppe wird nicht dort gefunden, wo die Verkettung sie nennt: {error}, um {error.time}. Andere Gruppen liest der Zug."
      pl: "Zapowiedzianej grupy balis nie ma tam, gdzie wskazuje powiązanie: {error}, o {error.time}. Inne grupy pociąg odczytuje."
      en: "An announced balise group is not found where linking puts it: {error}, at {error.time}. The train reads other groups."
    next:
      de: Die Gruppe vor Ort und ihren Abstand in Paket 5 prüfen. Lesen andere Züge sie, Antenne und Wegmessung prüfen.
      pl: Sprawdź grupę w terenie i jej odległość w pakiecie 5. Jeśli inne pociągi ją odczytują, sprawdź antenę i odometrię.
      en: Check the group on site, and its distance in packet 5. If other trains read it, check antenna and odometry.
    when:
      - failed: [free-run, text-shown, restriction, {balise: any, no-balise-error: any, no-status: balise-read-error}]
        evidence:
          - {balise-error: linking-error, as: error, unplanned: true, from: previous - 5 s, to: failure + 5 s}
          - {missed-group: [trip, brake, none], from: error - 60 s, to: error}
          - {balise: any, from: recording, to: error}
      - failed: [free-run, text-shown, restriction, {balise: any, no-balise-error: any, no-status: balise-read-error}]
        evidence:
          - {balise-error: linking-error, as: error, unplanned: true, from: previous - 5 s, to: failure + 5 s}
          - {balise: any, from: recording, to: error}

  no-linking-reaction:
    id: wrong-content
    party: trackside
    rank: 87
    clause: SUBSET-026 3.16.2.3.1
    summary:
      de: "Die Verkettung verlangt keine Reaktion auf die fehlende Gruppe: {missed}."
      pl: "Powiązanie nie nakazuje żadnej reakcji na brak grupy: {missed}."
      en: "The linking orders no reaction for the group that is missing: {missed}."
    next:
      de: Q_LINKREACTION dieser Gruppe in der Projektierung prüfen.
      pl: Sprawdź Q_LINKREACTION tej grupy w danych projektowych.
      en: Check Q_LINKREACTION of that group in the engineering data.
    when:
      - failed: [braking, {status: balise-read-error}]
        evidence: [{missed-group: none, as: missed}]

  contact-values:
    id: national-values
    party: trackside
    rank: 78
    clause: SUBSET-026 3.16.3.4.2
    summary:
      de: "Die nationalen Werte regeln den Funkausfall anders, als der Testfall annimmt: {values}."
      pl: "Wartości krajowe określają reakcję na utratę łączności inaczej, niż zakłada scenariusz: {values}."
      en: "The national values treat a loss of contact otherwise than the test case assumes: {values}."
    next:
      de: T_NVCONTACT und M_NVCONTACT in Paket 3 mit den Werten vergleichen, die für die Strecke gelten.
      pl: Porównaj T_NVCONTACT i M_NVCONTACT w pakiecie 3 z wartościami obowiązującymi na linii.
      en: Compare T_NVCONTACT and M_NVCONTACT in packet 3 with the values laid down for the line.
    when:
      - failed: [{brake: service, symbol: brake, status: communication-error}]
        evidence:
          - {silence: "> T_NVCONTACT - 2 s", as: expiry, first: true, to: failure + 3 s}
          - {telegram: {packet: 3, M_NVCONTACT: [0, 2]}, as: values, from: recording, to: expiry}
          - {unless: {telegram: {packet: 3, M_NVCONTACT: 1}}, from: values, to: expiry}
      - failed: [{no-mode: TR, mode: [FS, OS], no-brake: emergency}]
        evidence:
          - {becomes: {mode: TR}, silence: "> T_NVCONTACT - 2 s", as: expiry, to: failure + 1 s}
          - {trackside: rbc-failure, to: expiry}
          - {telegram: {packet: 3, M_NVCONTACT: 0}, as: values, from: recording, to: expiry}
      - failed: [braking, {status: communication-error, radio-error: any, symbol: radio-lost}]
        evidence:
          - {T_NVCONTACT: "> silence + 2 s", silence: "> 15 s", at: failure, as: values}

  national-values:
    party: trackside
    rank: 72
    clause: SUBSET-026 3.18.2.2
    summary:
      de: "Die Strecke sendet einen anderen nationalen Wert, als der Testfall annimmt: {value}. Das Fahrzeug folgt ihm."
      pl: "Tor przesyła inną wartość krajową, niż zakłada scenariusz: {value}. Urządzenia pokładowe ją stosują."
      en: "The track sends another national value than the test case assumes: {value}. The on-board follows it."
    next:
      de: Paket 3 mit den Werten vergleichen, die für die Strecke gelten.
      pl: Porównaj pakiet 3 z wartościami obowiązującymi na linii.
      en: Compare packet 3 with the values laid down for the line.
    when:
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVONSIGHT: permitted, mode: OS, at: failure, as: value}]
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVLIMSUPERV: permitted, mode: LS, at: failure, as: value}]
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVSTFF: permitted, mode: SR, at: failure, as: value}]
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVSUPOVTRP: permitted, dmi: {symbol: override}, at: failure, as: value}]
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVSHUNT: permitted, mode: SH, at: failure, as: value}]
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVUNFIT: permitted, mode: UN, at: failure, as: value}]
      - failed: [{release: any}]
        evidence: [{V_NVREL: release, at: failure, as: value}]
      - {failed: [{T_NVCONTACT: any}], evidence: [{T_NVCONTACT: ">= 0 s", at: failure, as: value}]}
      - {failed: [{T_NVOVTRP: any}], evidence: [{T_NVOVTRP: ">= 0 s", at: failure, as: value}]}
      - {failed: [{D_NVOVTRP: any}], evidence: [{D_NVOVTRP: ">= 0 m", at: failure, as: value}]}
      - {failed: [{V_NVONSIGHT: any}], evidence: [{V_NVONSIGHT: ">= 0", at: failure, as: value}]}
      - {failed: [{V_NVSTFF: any}], evidence: [{V_NVSTFF: ">= 0", at: failure, as: value}]}
      - {failed: [{V_NVSHUNT: any}], evidence: [{V_NVSHUNT: ">= 0", at: failure, as: value}]}
      - {failed: [{V_NVUNFIT: any}], evidence: [{V_NVUNFIT: ">= 0", at: failure, as: value}]}

  profile-speed:
    id: wrong-content
    party: trackside
    rank: 73
    clause: SUBSET-026 3.11.7.1.1
    summary:
      de: "Das Betriebsartprofil nennt eine andere Geschwindigkeit, als der Testfall annimmt: {speed}. Das Fahrzeug folgt ihr."
      pl: "Profil trybu podaje inną prędkość, niż zakłada scenariusz: {speed}. Urządzenia pokładowe ją stosują."
      en: "The mode profile gives another speed than the test case assumes: {speed}. The on-board follows it."
    next:
      de: V_MAMODE in Paket 80 mit der Projektierung vergleichen.
      pl: Porównaj V_MAMODE w pakiecie 80 z danymi projektowymi.
      en: Compare V_MAMODE in packet 80 with the engineering data.
    when:
      - failed: [{permitted: [low, high], target: any}]
        evidence: [{profile-speed: [permitted, target], at: failure, as: speed}]

  ma-too-short:
    party: trackside
    rank: 62
    clause: SUBSET-026 3.8.1.1
    summary:
      de: "Die MA von {ma.time} reicht nicht so weit, wie der Testfall verlangt: {happened}"
      pl: "MA z godziny {ma.time} nie sięga tak daleko, jak wymaga scenariusz: {happened}"
      en: "The MA of {ma.time} does not reach as far as the test case requires: {happened}"
    next:
      de: Die Fahrstraßen, die das Stellwerk dem RBC meldete, und die Längen in der Projektierung prüfen.
      pl: Sprawdź przebiegi zgłoszone do RBC przez urządzenia srk oraz długości w danych projektowych.
      en: Check the routes that the interlocking reported to the RBC, and the lengths in the engineering data.
    when:
      - failed: [{ma-end: low, profile-end: low, new-ma: longer}]
        evidence: [{any: [{telegram: {packet: 15}}, {balise: {packet: 12}}], as: ma, from: previous}]

  ma-too-long:
    party: trackside
    rank: 62
    clause: SUBSET-026 3.8.1.1
    summary:
      de: "Die MA von {ma.time} reicht weiter, als der Testfall erlaubt: {happened}"
      pl: "MA z godziny {ma.time} sięga dalej, niż pozwala scenariusz: {happened}"
      en: "The MA of {ma.time} reaches further than the test case allows: {happened}"
    next:
      de: In der Projektierung des RBC prüfen, wo diese MA enden muss.
      pl: Sprawdź w danych projektowych RBC, gdzie to MA powinno się kończyć.
      en: Check in the RBC's engineering data where this MA must end.
    when:
      - failed: [{ma-end: high, new-ma: shorter, no-new-ma: longer}]
        evidence: [{any: [{telegram: {packet: 15}}, {balise: {packet: 12}}], as: ma, from: step}]

  text-different:
    party: trackside
    rank: 63
    clause: SUBSET-026 3.12.3
    summary:
      de: "Die Strecke sendet einen anderen Text, als der Testfall verlangt: {text}."
      pl: "Tor przesyła inny tekst, niż wymaga scenariusz: {text}."
      en: "The track sends another text than the test case requires: {text}."
    next:
      de: Den Wortlaut in der Projektierung oder in der Eingabe des Bedieners prüfen.
      pl: Sprawdź brzmienie w danych projektowych lub w poleceniu operatora.
      en: Check the wording in the engineering data, or in the operator's input.
    when:
      - failed: [text-shown]
        evidence:
          - {text-order: other, as: text, from: previous - 2 s}
          - {unless: {text-order: obeyed}, from: text}

  wrong-content:
    party: trackside
    rank: 60
    summary:
      de: "Das Telegramm von {telegram.time} sagt anderes, als der Testfall verlangt: {telegram}. Verlangt: {expected}."
      pl: "Telegram z godziny {telegram.time} ma inną treść, niż wymaga scenariusz: {telegram}. Wymagane: {expected}."
      en: "The telegram of {telegram.time} says otherwise than the test case requires: {telegram}. Required: {expected}."
    next:
      de: Das Telegramm Feld für Feld mit der Projektierung vergleichen; 'etcslog explain' zerlegt es.
      pl: Porównaj telegram pole po polu z danymi projektowymi; rozkłada go 'etcslog explain'.
      en: Compare the telegram with the engineering data, field by field; 'etcslog explain' takes it apart.
    when:
      - failed: [shunting]
        clause: SUBSET-026 5.6.2.2
        evidence: [{receives: 27, as: telegram, from: previous}]
      - failed: [{no-receives: any, no-packet: any, no-balise: any, no-new-ma: any}]
        evidence: [{unwanted: true, as: telegram, at: failure}]
      - failed: [{text: any, no-text: any, driver: ack-plain-text, no-driver: ack-plain-text}]
        clause: SUBSET-026 3.12.3.4
        evidence: [{text-order: obeyed, as: telegram, from: previous - 2 s}]
      - failed: [{no-text: any, no-driver: ack-plain-text}]
        clause: SUBSET-026 3.12.3.4
        evidence: [{text-order: obeyed, as: telegram, from: start - 2 s}]
      - failed: [{no-tsr: any, permitted: [low, line], target: low}]
        clause: SUBSET-026 3.11.5
        evidence:
          - {telegram: {packet: 65, V_TSR: ">= 0"}, as: telegram, from: previous}
          - {tsr: true, at: failure}
      - failed: [{tsr-speed: any, tsr-start: any, tsr-end: any, target: high, permitted: high}]
        clause: SUBSET-026 3.11.5
        evidence:
          - {telegram: {packet: 65, V_TSR: ">= 0"}, as: telegram, from: previous}
          - {tsr-speed: [target, permitted], from: telegram, to: telegram + 10 min, first: true}
      - failed: [{mode: FS, no-mode: [OS, LS], no-symbol: [ack-os, ack-ls], no-profile: any, permitted: [low, line]}]
        clause: SUBSET-026 3.12.4
        evidence:
          - {telegram: {packet: 80, M_MAMODE: ">= 0"}, as: telegram, from: previous}
          - {any: [{profile: OS}, {profile: LS}, {profile: SH}], position: "< profile-end", at: failure}
      - failed: [{mode: [OS, LS], symbol: [ack-os, ack-ls], driver: [ack-os, ack-ls], profile: any, packet: 80}]
        clause: SUBSET-026 3.12.4
        evidence:
          - {any: [{telegram: {packet: 15, without: 80}}, {balise: {packet: 12, without: 80, V_MAIN: "> 0"}}], as: telegram, from: previous}
          - {profile: none, at: failure}
      - failed: [{tsr: any, packet: 65}]
        clause: SUBSET-026 3.11.5
        evidence:
          - {never: {telegram: {packet: 65}}, from: previous}
          - {any: [{telegram: {packet: 15}}, {balise: {packet: 72}}, {balise: {packet: 73}}], as: telegram, from: previous}
      - failed: [{receives: any, packet: any, balise: any, announces: any}]
        evidence:
          - {telegram: awaited, as: telegram, from: step}
          - {never: {expected: true}, from: step}

  text-never-sent:
    id: message-never-sent
    party: trackside
    rank: 58
    clause: SUBSET-026 3.12.3
    summary:
      de: Das RBC protokolliert um {cue.time} den Text des Bedieners und sendet ihn nicht.
      pl: RBC rejestruje o {cue.time} tekst operatora i go nie wysyła.
      en: The RBC logs the operator's text at {cue.time}, and does not send it.
    next:
      de: In der Diagnose des RBC nachsehen, an welchen Zug der Text gerichtet war.
      pl: Sprawdź w diagnostyce RBC, do którego pociągu skierowano tekst.
      en: Look in the RBC's diagnostics for which train the text was addressed to.
    when:
      - failed: [text-shown]
        evidence:
          - {unless: {telegram: awaited}, from: previous}
          - {trackside: text-sent, as: cue, from: previous - 2 s}
          - {never: {rbc-sends: awaited}, from: cue}

  text-missing:
    party: trackside
    rank: 57
    clause: SUBSET-026 3.12.3
    summary:
      de: "Die Strecke sendet den Text nicht, weder per Balise noch per Funk. Verlangt: {expected}."
      pl: "Tor nie przesyła tekstu ani z balis, ani przez radio. Wymagane: {expected}."
      en: "The track does not send the text, by balise or by radio. Required: {expected}."
    next:
      de: In der Projektierung prüfen, ob der Text vorgesehen ist und was ihn auslöst.
      pl: Sprawdź w danych projektowych, czy tekst jest przewidziany i co go wyzwala.
      en: Check in the engineering data whether the text is provided for, and what sets it off.
    when:
      - failed: [text-shown]
        evidence:
          - {unless: {text-order: obeyed}}
          - {unless: {session: true}, from: step}
          - {never: {telegram: awaited}, from: previous}
      - failed: [text-shown]
        evidence:
          - {unless: {text-order: obeyed}}
          - {never: {telegram: awaited}, from: previous}
          - {never: {rbc-sends: awaited}, from: previous}

  ma-missing:
    party: trackside
    rank: 51
    clause: SUBSET-026 3.8
    summary:
      de: Das RBC sendet keine MA, obwohl eine fällig ist.
      pl: RBC nie wysyła MA, choć powinno.
      en: The RBC sends no MA, although one is due.
    next:
      de: Prüfen, ob das Stellwerk die Fahrstraße an das RBC meldete und ob das RBC den Zug vor ihr geortet hatte.
      pl: Sprawdź, czy urządzenia srk zgłosiły przebieg do RBC i czy RBC zlokalizowało pociąg przed nim.
      en: Check whether the interlocking reported the route to the RBC, and whether the RBC had located the train before it.
    when:
      - failed: [new-authority, authority-shown]
        clause: SUBSET-026 3.8.2
        evidence:
          - {sends: 132, as: request}
          - {unless: {receives: [2, 3, 33]}, from: request}
          - {rbc-receives: 132, from: request - 2 s, as: cue}
          - {never: {rbc-sends: {packet: 15}}, from: cue}
      - failed: [new-authority, authority-shown]
        evidence:
          - {unless: {receives: {packet: 15}}, from: step}
          - {session: true, from: step, cite: false}
          - {trackside: [route-set, signal-aspect], as: cue, from: start - 10 s}
          - {never: {rbc-sends: {packet: 15}}, from: cue}
      - failed: [new-authority]
        evidence:
          - {session: true, from: step, cite: false}
          - {unless: {receives: {packet: 15}}, from: step}
          - {never: {rbc-sends: {packet: 15}}, from: step}
