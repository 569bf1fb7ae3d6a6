# yaml-language-server: $schema=../schema/causes.schema.json
# What the track tells the train: authorities, balise groups, texts and national values.
format: 1
causes:
  balise-inconsistent:
    party: trackside
    rank: 91
    clause: SUBSET-026 3.16.2.4, 3.16.2.5
    summary:
      de: "Das Fahrzeug verwirft um {error.time} die Nachricht einer Balisengruppe als inkonsistent: {group.what}."
      pl: "Urządzenia pokładowe odrzucają o {error.time} wiadomość grupy balis jako niespójną: {group.what}."
      en: "The on-board rejects the message of a balise group as inconsistent at {error.time}: {group.what}."
    next:
      de: M_MCOUNT und Vollständigkeit der Telegramme dieser Gruppe und ihre LEU prüfen. Lesen andere Züge sie fehlerfrei, die Antenne prüfen.
      pl: Sprawdź M_MCOUNT i kompletność telegramów tej grupy oraz jej LEU. Jeśli inne pociągi czytają ją poprawnie, sprawdź antenę.
      en: Check M_MCOUNT and the completeness of that group's telegrams, and its LEU. If other trains read it well, check the antenna.
    when:
      - failed: [free-run, text-shown, restriction, {balise: any, no-balise-error: any, no-status: balise-read-error}]
        evidence:
          - {balise-error: [linked-message-error, unlinked-message-error], as: error, unplanned: true, from: previous - 5 s, to: failure + 3 s}
          - {balise: any, as: group, from: error - 10 s, to: error}
      - evidence:
          - {balise: awaited, as: group}
          - {balise-error: [linked-message-error, unlinked-message-error], as: error, from: group, to: group + 2 s}
          - {unless: {telegram: awaited}, from: error + 0.05 s}

  telegram-ignored:
    id: wrong-content
    party: trackside
    rank: 93
    clause: SUBSET-026 4.8
    summary:
      de: "Die Strecke sendet um {ignored.time} etwas, das das Fahrzeug nicht verwenden darf: {ignored}."
      pl: "O {ignored.time} urządzenia przytorowe wysyłają coś, czego pociąg nie może użyć: {ignored}."
      en: "At {ignored.time} the track sends what the on-board must not use: {ignored}."
    next:
      de: Das Telegramm mit der Projektierung vergleichen.
      pl: Porównaj telegram z danymi projektowymi.
      en: Compare that telegram with the engineering data.
    when:
      - evidence:
          - {ignored: awaited, as: ignored, from: previous - 5 s}
          - {unless: {telegram: awaited}, from: ignored - 2 s}
      # An MA may be due long before the step that needs it, and one for the next level is rejected only at the border.
      - failed: [new-authority]
        evidence:
          - {ignored: awaited, as: ignored, from: start - 5 min, to: failure + 3 s}
          - {unless: {new-ma: any}, from: ignored - 2 s}

  balise-missed:
    party: trackside
    rank: 90
    clause: SUBSET-026 3.16.2.3.1
    summary:
      de: "Das Fahrzeug meldet um {error.time} einen Verkettungsfehler: Eine angekündigte Balisengruppe liegt nicht am genannten Ort. Andere Gruppen liest der Zug."
      pl: "Urządzenia pokładowe zgłaszają o {error.time} błąd powiązania: zapowiedzianej grupy balis nie ma we wskazanym miejscu. Inne grupy pociąg odczytuje."
      en: "The on-board reports a linking error at {error.time}: an announced balise group is not found in its place. The train reads other groups."
    next:
      de: Die Gruppe vor Ort und ihren Abstand in Paket 5 prüfen. Lesen andere Züge sie, Antenne und Wegmessung prüfen.
      pl: Sprawdź grupę w terenie i jej odległość w pakiecie 5. Jeśli inne pociągi ją odczytują, sprawdź antenę i odometrię.
      en: Check the group on site, and its distance in packet 5. If other trains read it, check antenna and odometry.
    when:
      - failed: [free-run, text-shown, restriction, {balise: any, no-balise-error: any, no-status: balise-read-error}]
        summary:
          de: "Verkettungsfehler um {error.time}: {missed}. Andere Gruppen liest er."
          pl: "Błąd powiązania o {error.time}: {missed}. Inne grupy odczytuje."
          en: "Linking error at {error.time}: {missed}. It reads other groups."
        evidence:
          - {balise-error: linking-error, as: error, unplanned: true, from: previous - 5 s, to: failure + 5 s}
          - {missed-group: [trip, brake, none], as: missed, from: error - 60 s, to: error + 10 s}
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
        evidence: [{missed-group: none, as: missed, from: start - 30 s}]

  contact-values:
    id: national-values
    party: trackside
    rank: 78
    clause: SUBSET-026 3.16.3.4.2
    summary:
      de: "Die nationalen Werte regeln den Funkausfall anders, als der Testfall annimmt: {values.what}."
      pl: "Wartości krajowe określają reakcję na utratę łączności inaczej, niż zakłada scenariusz: {values.what}."
      en: "The national values treat a loss of contact otherwise than the test case assumes: {values.what}."
    next:
      de: T_NVCONTACT und M_NVCONTACT in Paket 3 mit den Werten vergleichen, die für die Strecke gelten.
      pl: Porównaj T_NVCONTACT i M_NVCONTACT w pakiecie 3 z wartościami obowiązującymi na linii.
      en: Compare T_NVCONTACT and M_NVCONTACT in packet 3 with the values laid down for the line.
    when:
      - failed: [{brake: service, symbol: brake, status: communication-error}]
        evidence:
          - {silence: "> T_NVCONTACT - 2 s", as: expiry, first: true, to: failure + 3 s, cite: false}
          - {telegram: {packet: 3, M_NVCONTACT: [0, 2]}, as: values, from: recording, to: expiry}
          - {unless: {telegram: {packet: 3, M_NVCONTACT: 1}}, from: values, to: expiry}
      - failed: [{no-mode: TR, mode: [FS, OS], no-brake: emergency}]
        evidence:
          - {becomes: {mode: TR}, silence: "> T_NVCONTACT - 2 s", as: expiry, to: failure + 1 s}
          - {trackside: rbc-failure, to: expiry}
          - {telegram: {packet: 3, M_NVCONTACT: 0}, as: values, from: recording, to: expiry}
      - failed: [braking, {status: communication-error, radio-error: any, symbol: radio-lost}]
        evidence:
          - {T_NVCONTACT: "> silence + 2 s", silence: "> 15 s", at: failure, cite: false}
          - {T_NVCONTACT: ">= 0 s", at: failure, as: values}
      # The brake came as T_NVCONTACT ran out, and that was before the step which expects it.
      - failed: [{brake: service}]
        evidence:
          - {becomes: {brake: service}, silence: {min: T_NVCONTACT - 2 s, max: T_NVCONTACT + 2 s}, as: brake, to: step}
          - {T_NVCONTACT: ">= 0 s", at: brake, as: values}

  national-values:
    party: trackside
    rank: 72
    clause: SUBSET-026 3.18.2.2
    summary:
      de: "Die Strecke sendet einen anderen nationalen Wert, als der Testfall annimmt: {value}. Das Fahrzeug folgt ihm."
      pl: "Strona przytorowa przesyła inną wartość krajową, niż zakłada scenariusz: {value}. Urządzenia pokładowe ją stosują."
      en: "The track sends another national value than the test case assumes: {value}. The on-board follows it."
    next:
      de: Paket 3 mit den Werten vergleichen, die für die Strecke gelten.
      pl: Porównaj pakiet 3 z wartościami obowiązującymi na linii.
      en: Compare packet 3 with the values laid down for the line.
    when:
      - failed: [{permitted: [low, high]}]
        evidence: [{V_NVONSIGHT: permitted, mode: OS, at: failure, as: value}]
      - failed: [{mode-speed: any, most-restrictive-speed: any}]
        evidence: [{any: [{V_NVONSIGHT: mode-speed, mode: OS}, {V_NVSTFF: mode-speed, mode: SR}, {V_NVSHUNT: mode-speed, mode: SH}], from: step + 1 s, as: value}]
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
      - failed: [{mode-speed: any, most-restrictive-speed: any}]
        evidence:
          - {profile-speed: mode-speed, from: step, as: speed}
          - {telegram: {packet: 80, V_MAMODE: "< 127"}, from: previous, cite: false}

  ma-too-short:
    party: trackside
    rank: 62
    clause: SUBSET-026 3.8.1.1
    summary:
      de: Die MA, die der Zug um {ma.time} erhält, reicht nicht so weit, wie der Testfall verlangt.
      pl: MA, które pociąg otrzymuje o {ma.time}, nie sięga tak daleko, jak wymaga scenariusz.
      en: The MA that the train gets at {ma.time} does not reach as far as the test case requires.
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
      de: Die MA, die der Zug um {ma.time} erhält, reicht weiter, als der Testfall erlaubt.
      pl: MA, które pociąg otrzymuje o {ma.time}, sięga dalej, niż pozwala scenariusz.
      en: The MA that the train gets at {ma.time} reaches further than the test case allows.
    next:
      de: In der Projektierung des RBC prüfen, wo diese MA enden muss.
      pl: Sprawdź w danych projektowych RBC, gdzie to MA powinno się kończyć.
      en: Check in the RBC's engineering data where this MA must end.
    when:
      - failed: [{ma-end: high, new-ma: shorter, no-new-ma: longer}]
        evidence: [{any: [{telegram: {packet: 15}}, {balise: {packet: 12}}], as: ma, from: step}]
      - failed: [{ma-end: high}]
        evidence: [{new-ma: longer, as: ma, from: start - 60 s}]
      - failed: [{profile-end: high}]
        summary:
          de: Das Betriebsartprofil der MA von {ma.time} reicht weiter, als der Testfall erlaubt.
          pl: Profil trybu w MA z godziny {ma.time} sięga dalej, niż pozwala scenariusz.
          en: The mode profile of the MA of {ma.time} reaches further than the test case allows.
        evidence: [{telegram: {packet: 80}, as: ma}]

  text-different:
    party: trackside
    rank: 63
    clause: SUBSET-026 3.12.3
    summary:
      de: "Die Strecke sendet einen anderen Text, als der Testfall verlangt: {text.what}."
      pl: "Strona przytorowa przesyła inny tekst, niż wymaga scenariusz: {text.what}."
      en: "The track sends another text than the test case requires: {text.what}."
    next:
      de: Den Wortlaut in der Projektierung oder in der Eingabe des Bedieners prüfen.
      pl: Sprawdź brzmienie w danych projektowych lub w poleceniu operatora.
      en: Check the wording in the engineering data, or in the operator's input.
    when:
      - failed: [text-shown]
        evidence:
          - {text-order: other, as: text, from: previous - 2 s}
          - {unless: {text-order: obeyed}, from: text}
      - failed: [text-shown]
        summary:
          de: "Das RBC sendet den Text nicht so, wie der Bediener ihn eingegeben hat: {text.what}."
          pl: "RBC nie wysyła tekstu w brzmieniu wprowadzonym przez operatora: {text.what}."
          en: "The RBC does not send the text as the operator entered it: {text.what}."
        evidence: [{text-order: altered, as: text, from: previous - 2 s}]

  # No lost message could explain these, so the recorder alone decides.
  contrary-order:
    id: wrong-content
    party: trackside
    rank: 71
    next:
      de: Das Telegramm Feld für Feld mit der Projektierung vergleichen.
      pl: Porównaj telegram pole po polu z danymi projektowymi.
      en: Compare the telegram with the engineering data, field by field.
    when:
      - failed: [shunting]
        clause: SUBSET-026 5.6.2.2
        summary:
          de: Das RBC lehnt um {refusal.time} das Rangieren ab.
          pl: RBC odmawia o {refusal.time} zezwolenia na manewry.
          en: The RBC refuses shunting at {refusal.time}.
        next:
          de: In der Diagnose des RBC nachsehen, warum es ablehnt, und ob der Rangierbereich freigegeben war.
          pl: Sprawdź w diagnostyce RBC powód odmowy oraz to, czy rejon manewrowy był udostępniony.
          en: Look in the RBC's diagnostics for why it refuses, and whether the shunting area was released.
        evidence: [{receives: 27, as: refusal, from: previous}]
      - failed: [{no-receives: any, no-packet: any, no-balise: any, no-new-ma: any}]
        summary:
          de: "Die Strecke sendet um {telegram.time}, was der Testfall ausschließt: {telegram.what}."
          pl: "Strona przytorowa przesyła o {telegram.time} coś, co scenariusz wyklucza: {telegram.what}."
          en: "At {telegram.time} the track sends what the test case rules out: {telegram.what}."
        evidence: [{unwanted: true, as: telegram, at: failure}]
      - failed: [{no-text: any, no-driver: ack-plain-text}]
        clause: SUBSET-026 3.12.3.4
        summary:
          de: "Die Strecke gibt dem Text andere Bedingungen, als der Testfall verlangt, und das Fahrzeug folgt ihnen: {text.what}."
          pl: "Strona przytorowa nadaje tekstowi inne warunki, niż wymaga scenariusz, a urządzenia pokładowe je stosują: {text.what}."
          en: "The track gives the text other conditions than the test case requires, and the on-board follows them: {text.what}."
        evidence: [{text-order: obeyed, as: text, from: start - 2 s}]
      - failed: [{permitted: high}]
        clause: SUBSET-026 3.11.5.3
        summary:
          de: Die Langsamfahrstelle von {telegram.time} gilt nur für die Zugspitze (Q_FRONT = 1), und das Fahrzeug folgt dem.
          pl: Ograniczenie prędkości z godziny {telegram.time} dotyczy tylko czoła pociągu (Q_FRONT = 1), a urządzenia pokładowe to stosują.
          en: The TSR of {telegram.time} applies only to the train's front (Q_FRONT = 1), and the on-board follows that.
        evidence:
          - {telegram: {packet: 65, Q_FRONT: 1}, as: telegram}
          - {unless: {telegram: {packet: 65, Q_FRONT: 0}}, from: telegram}
          - {position: ">= tsr-end", rear: "< tsr-end", at: failure}

  wrong-content:
    party: trackside
    rank: 60
    summary:
      de: "Das Telegramm von {telegram.time} hat einen anderen Inhalt, als der Testfall verlangt: {telegram.what}."
      pl: "Telegram z godziny {telegram.time} ma inną treść, niż wymaga scenariusz: {telegram.what}."
      en: "The telegram of {telegram.time} has other contents than the test case requires: {telegram.what}."
    next:
      de: Das Telegramm Feld für Feld mit der Projektierung vergleichen.
      pl: Porównaj telegram pole po polu z danymi projektowymi.
      en: Compare the telegram with the engineering data, field by field.
    when:
      - failed: [{text: any, driver: ack-plain-text}]
        clause: SUBSET-026 3.12.3.4
        summary:
          de: "Die Strecke gibt dem Text andere Bedingungen, als der Testfall verlangt, und das Fahrzeug folgt ihnen: {text.what}."
          pl: "Strona przytorowa nadaje tekstowi inne warunki, niż wymaga scenariusz, a urządzenia pokładowe je stosują: {text.what}."
          en: "The track gives the text other conditions than the test case requires, and the on-board follows them: {text.what}."
        evidence:
          - {text-order: obeyed, as: text, from: previous - 2 s}
          - {unless: {text-order: altered}, at: text}
      - failed: [{no-tsr: any, permitted: [low, line], target: low}]
        clause: SUBSET-026 3.11.5
        summary:
          de: Es gilt eine Langsamfahrstelle, die der Testfall hier nicht vorsieht; die Strecke sendet sie um {telegram.time}.
          pl: Obowiązuje ograniczenie prędkości, którego scenariusz tu nie przewiduje; tor przesyła je o {telegram.time}.
          en: A TSR is in force that the test case does not provide for here; the track sends it at {telegram.time}.
        evidence:
          - {telegram: {packet: 65, V_TSR: ">= 0"}, as: telegram, from: previous}
          - {tsr: true, at: failure}
      - failed: [{permitted: low}]
        summary:
          de: Eine TSR, die der Testfall hier nicht vorsieht, begrenzt die Geschwindigkeit; die Strecke sendet sie um {telegram.time}.
          pl: Prędkość ogranicza TSR, którego scenariusz tu nie przewiduje; strona przytorowa nadaje je o {telegram.time}.
          en: A TSR that the test case does not provide for here limits the speed; the track sends it at {telegram.time}.
        evidence:
          - {tsr: true, permitted: tsr-speed, most-restrictive-speed: tsr-speed, at: failure}
          - {new-tsr: any, as: telegram, from: recording}
      - failed: [{tsr-speed: any, tsr-start: any, tsr-end: any, target: high, permitted: high}]
        clause: SUBSET-026 3.11.5
        evidence:
          - {telegram: {packet: 65, V_TSR: ">= 0"}, as: telegram, from: previous}
          - {tsr-speed: [target, permitted], from: telegram, to: telegram + 10 min, first: true}
      - failed: [{mode: FS, no-symbol: [ack-os, ack-ls], no-profile: any, permitted: [low, line]}]
        clause: SUBSET-026 3.12.4
        summary:
          de: Die MA von {telegram.time} hat ein Betriebsartprofil, das der Testfall hier nicht vorsieht.
          pl: MA z godziny {telegram.time} ma profil trybu, którego scenariusz tu nie przewiduje.
          en: The MA of {telegram.time} has a mode profile that the test case does not provide for here.
        evidence:
          - {telegram: {packet: 80, M_MAMODE: ">= 0"}, as: telegram, from: previous}
          - {any: [{profile: OS}, {profile: LS}, {profile: SH}], position: "< profile-end", at: failure}
      - failed: [{mode: [OS, LS], symbol: [ack-os, ack-ls], driver: [ack-os, ack-ls], profile: any, packet: 80}]
        clause: SUBSET-026 3.12.4
        summary:
          de: Der MA von {telegram.time} fehlt das Betriebsartprofil (Paket 80).
          pl: W MA z godziny {telegram.time} brakuje profilu trybu (pakiet 80).
          en: The MA of {telegram.time} lacks the mode profile (packet 80).
        evidence:
          - {any: [{telegram: {packet: 15, without: 80}}, {balise: {packet: 12, without: 80, V_MAIN: "> 0"}}], as: telegram, from: previous}
          - {any: [{new-ma: longer}, {new-ma: shorter}, {new-ma: any, mode: [SB, SR, PT, UN, SN]}], at: telegram, cite: false}
          - {profile: none, at: failure}
      - failed: [{tsr: any, packet: 65}]
        clause: SUBSET-026 3.11.5
        summary:
          de: "Dem Telegramm von {telegram.time} fehlt die Langsamfahrstelle (Paket 65): {telegram.what}."
          pl: "W telegramie z godziny {telegram.time} brakuje ograniczenia prędkości (pakiet 65): {telegram.what}."
          en: "The telegram of {telegram.time} lacks the TSR (packet 65): {telegram.what}."
        evidence:
          - {never: {telegram: {packet: 65}}, from: previous}
          - {any: [{telegram: {packet: 15}}, {balise: {packet: 72}}, {balise: {packet: 73}}], as: telegram, from: previous}
      - failed: [{receives: any, packet: any, balise: any}]
        evidence:
          - {telegram: awaited, as: telegram, from: step}
          - {unless: {telegram: {packet: 15}}, at: telegram}
          - {never: {expected: true}, from: step}
      # An MA that only repeats the last is no answer to the step.
      - failed: [{receives: any, packet: any}]
        evidence:
          - {telegram: awaited, as: telegram, from: step}
          - {any: [{new-ma: longer}, {new-ma: shorter}, {new-ma: any, mode: [SB, SR, PT, UN, SN]}], at: telegram, cite: false}
          - {never: {expected: true}, from: step}

  no-announcement:
    id: wrong-content
    party: trackside
    rank: 58
    clause: SUBSET-026 5.10.1.1, 5.10.1.2
    summary:
      de: Die Strecke kündigt den verlangten Levelwechsel nicht an, weder per Balise noch per Funk.
      pl: Strona przytorowa nie zapowiada wymaganej zmiany poziomu ani z balis, ani przez radio.
      en: The track does not announce the required level transition, by balise or by radio.
    next:
      de: Paket 41 in der Projektierung der Ankündigungsgruppe und des RBC prüfen, und ob diese Gruppe vor Ort lesbar ist.
      pl: Sprawdź pakiet 41 w danych projektowych grupy zapowiadającej i RBC oraz to, czy grupa daje się odczytać w terenie.
      en: Check packet 41 in the engineering data of the announcing group and the RBC, and that the group can be read on site.
    when:
      - failed: [{announces: any}]
        evidence:
          - {never: {expected: true}}
          - {unless: {balise-error: any}}
          - {unless: {session: true}}
      - failed: [{announces: any}]
        evidence:
          - {never: {expected: true}}
          - {unless: {balise-error: any}}
          - {never: {rbc-sends: {packet: 41, D_LEVELTR: "< 32767"}}}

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
      de: Die Strecke sendet den verlangten Text nicht, weder per Balise noch per Funk.
      pl: Strona przytorowa nie przesyła wymaganego tekstu ani z balis, ani przez radio.
      en: The track does not send the required text, by balise or by radio.
    next:
      de: In der Projektierung prüfen, ob der Text vorgesehen ist und was ihn auslöst.
      pl: Sprawdź w danych projektowych, czy tekst jest przewidziany i co go wyzwala.
      en: Check in the engineering data whether the text is provided for, and what sets it off.
    when:
      - failed: [text-shown]
        evidence:
          - {never: {text-order: sent}}
          - {unless: {session: true}, from: step}
      - failed: [text-shown]
        evidence:
          - {never: {text-order: sent}}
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
        summary:
          de: Das RBC empfängt um {cue.time} die MA-Anforderung und sendet keine MA.
          pl: RBC odbiera o {cue.time} żądanie MA i nie wysyła MA.
          en: The RBC receives the MA request at {cue.time}, and sends no MA.
        evidence:
          - {sends: 132, as: request}
          - {unless: {receives: [2, 3, 33]}, from: request}
          - {rbc-receives: 132, from: request - 2 s, as: cue}
          - {never: {rbc-sends: {packet: 15}}, from: cue}
      - failed: [new-authority, authority-shown]
        summary:
          de: Das RBC protokolliert um {cue.time} die Fahrstraße oder den Signalbegriff und sendet danach keine MA.
          pl: RBC rejestruje o {cue.time} przebieg lub wskazanie semafora i nie wysyła potem MA.
          en: The RBC logs the route or the signal's aspect at {cue.time}, and sends no MA after that.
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
      - failed: [new-authority]
        summary:
          de: Das RBC sendet nach der MA von {last.time} keine weitere, obwohl eine fällig ist.
          pl: Po MA z godziny {last.time} RBC nie wysyła kolejnego, choć powinno.
          en: After the MA of {last.time} the RBC sends no other, although one is due.
        evidence:
          - {session: true, from: step, cite: false}
          - {unless: {any: [{new-ma: longer}, {new-ma: shorter}]}, from: step}
          - {ma: true, at: failure, cite: false}
          - {receives: {packet: 15}, as: last}
          - {never: {rbc-sends: {packet: 15}}, from: last + 2 s}
