# yaml-language-server: $schema=../schema/causes.schema.json
# Messages and sessions.
format: 1
causes:
  version-mismatch:
    party: trackside
    rank: 96
    clause: SUBSET-026 3.5.3.7 d)
    summary:
      de: "Das RBC nennt eine Systemversion, die das Fahrzeug nicht unterstützt: {version.what}."
      pl: "RBC podaje wersję systemu, której urządzenia pokładowe nie obsługują: {version.what}."
      en: "The RBC announces a system version that the on-board does not support: {version.what}."
    next:
      de: M_VERSION in Nachricht 32 mit der Version der Strecke und den Versionen vergleichen, für die das Fahrzeug zugelassen ist.
      pl: Porównaj M_VERSION w wiadomości 32 z wersją linii i z wersjami, dla których dopuszczono pojazd.
      en: Compare M_VERSION in message 32 with the line's version, and with those that the vehicle is approved for.
    when:
      - evidence:
          - {sends: 154, as: refusal, to: failure + 5 s}
          - {receives: {message: 32, M_VERSION: ">= 0"}, as: version, from: refusal - 30 s, to: refusal}
          - {unless: {sends: 159}, from: refusal}

  stale-message:
    id: message-rejected
    party: trackside
    rank: 95
    clause: SUBSET-026 3.16.3.3.3
    summary:
      de: "Das Fahrzeug verwirft eine Nachricht, die das RBC um {sent.time} mit einem alten Zeitstempel sendet: {sent.what}."
      pl: "Urządzenia pokładowe odrzucają wiadomość, którą RBC wysyła o {sent.time} ze starym znacznikiem czasu: {sent.what}."
      en: "The on-board rejects a message that the RBC sends at {sent.time} with an old time stamp: {sent.what}."
    next:
      de: Prüfen, wie das RBC T_TRAIN schätzt und ob es eine ältere Nachricht wiederholt hat.
      pl: Sprawdź, jak RBC szacuje T_TRAIN i czy nie powtórzyło starszej wiadomości.
      en: Check how the RBC estimates T_TRAIN, and whether it repeated an older message.
    when:
      - evidence:
          - {receives: awaited, fate: rejected, as: rejected}
          - {unless: {receives: awaited}, from: rejected + 0.05 s}
          - {rbc-sends: awaited, fate: stale, as: sent, from: rejected - 60 s, to: rejected + 5 s}

  message-rejected:
    party: unknown
    rank: 94
    clause: SUBSET-026 3.16.3.1.1
    summary:
      de: "Das Fahrzeug verwirft um {rejected.time} eine Nachricht als inkonsistent: {rejected.what}. Wo sie fehlerhaft wurde, bleibt ungeklärt."
      pl: "Urządzenia pokładowe odrzucają o {rejected.time} wiadomość jako niespójną: {rejected.what}. Nie wiadomo, gdzie powstał błąd."
      en: "The on-board rejects a message as inconsistent at {rejected.time}: {rejected.what}. Where it went wrong is unclear."
    next:
      de: Entscheiden würden das RBC-Protokoll (Inhalt und Reihenfolge beim Senden) und das Diagnoseprotokoll des EVC.
      pl: Rozstrzygnęłyby dziennik RBC (treść i kolejność wysyłania) oraz dziennik diagnostyczny EVC.
      en: The RBC log (contents and order as sent) and the EVC's diagnostic log would decide.
    when:
      - evidence:
          - {receives: awaited, fate: rejected, as: rejected}
          - {unless: {receives: awaited}, from: rejected + 0.05 s}

  no-call:
    id: session-not-set-up
    party: on-board
    rank: 82
    clause: SUBSET-026 3.5.3.4 b)
    summary:
      de: "Das Fahrzeug leitet keine Sitzung ein, obwohl es um {order.time} dazu beauftragt wird: {order.what}."
      pl: "Urządzenia pokładowe nie inicjują sesji mimo polecenia z godziny {order.time}: {order.what}."
      en: "The on-board initiates no session, although it is ordered to at {order.time}: {order.what}."
    next:
      de: Das Protokoll des Funkmoduls zeigt, ob ein Ruf versucht wurde; ein gescheiterter Ruf hinterlässt in der JRU nicht immer eine Spur. Auch NID_RADIO im Auftrag prüfen.
      pl: Dziennik modemu pokaże, czy próbowano wywołania; nieudane wywołanie nie zawsze zostawia ślad w JRU. Sprawdź też NID_RADIO w poleceniu.
      en: The modem's log shows whether a call was tried; one that fails does not always leave a trace in the JRU. Check NID_RADIO in the order too.
    when:
      - failed: [session-up]
        evidence:
          - {telegram: {packet: 42, Q_RBC: 1}, session: false, as: order, first: true}
          # A repeated order starts no new call while the first one waits for its answer.
          - {unless: {sends: 155}, from: order - 5 min, to: order}
          - {never: {sends: 155}, from: order}
          - {unless: {radio-error: any}, from: order}
          - {unless: {dmi: {symbol: radio-lost}}, from: order}
          - {unless: {trackside: session-up}, from: order}
      - failed: [session-up]
        evidence:
          - {telegram: {packet: 131}, sessions: 1, as: order, from: start - 10 min, first: true}
          - {unless: {telegram: {packet: 131}}, from: start - 10 min, to: order - 1 s}
          - {never: {sends: 155}, from: order}
          - {unless: {radio-error: any}, from: order}
          - {unless: {trackside: session-up}, from: order}

  set-up-lost:
    id: session-not-set-up
    party: radio
    rank: 81
    clause: SUBSET-026 3.5.3.7
    summary:
      de: "Die Sitzung kommt nicht zustande, weil um {lost.time} eine Nachricht ihres Aufbaus verloren geht: {lost.what}."
      pl: "Sesja nie dochodzi do skutku, bo o {lost.time} ginie wiadomość jej nawiązywania: {lost.what}."
      en: "No session comes about, because a message of its set-up is lost at {lost.time}: {lost.what}."
    next:
      de: Die Aufzeichnungen des Funknetzes für diese Zeit und diesen Ort ansehen.
      pl: Przejrzyj zapisy sieci radiowej dla tego czasu i miejsca.
      en: Look at the radio network's traces for that time and place.
    when:
      - failed: [session-up]
        evidence:
          - {sends: 155, as: call}
          - {never: {receives: 32}, from: call}
          - {rbc-sends: 32, fate: lost, as: lost, from: call - 2 s}
      - failed: [session-up]
        evidence:
          - {sends: [155, 159], fate: lost, as: lost}
          - {unless: {rbc-receives: 159}, from: lost}

  call-unanswered:
    id: session-not-set-up
    party: trackside
    rank: 80
    clause: SUBSET-026 3.5.3.7 c)
    summary:
      de: Das RBC empfängt um {call.time} die Einleitung der Sitzung und antwortet nicht mit seiner Systemversion.
      pl: RBC odbiera o {call.time} inicjację sesji i nie odpowiada swoją wersją systemu.
      en: The RBC receives the initiation of a session at {call.time}, and does not answer with its system version.
    next:
      de: In der Diagnose des RBC nachsehen, warum es diesen Zug nicht annimmt.
      pl: Sprawdź w diagnostyce RBC, dlaczego nie przyjmuje tego pociągu.
      en: Look in the RBC's diagnostics for why it does not take this train.
    when:
      - failed: [session-up]
        evidence:
          - {sends: 155, as: sent}
          - {unless: {receives: 32}, from: sent}
          - {rbc-receives: 155, as: call, from: sent - 2 s}
          - {never: {rbc-sends: 32}, from: call}

  session-lost:
    party: radio
    rank: 76
    clause: SUBSET-026 3.5.4
    summary:
      de: Die Funkverbindung bricht um {outage.time} ab; danach kommt in keiner Richtung etwas an.
      pl: Połączenie radiowe zrywa się o {outage.time}; potem nic nie dociera w żadnym kierunku.
      en: The radio connection breaks at {outage.time}; after that, nothing arrives in either direction.
    next:
      de: Feldstärke, Zellwechsel und Abbruchgrund in den Aufzeichnungen des Funknetzes und des Funkmoduls ansehen.
      pl: Sprawdź poziom sygnału, przełączenia komórek i przyczynę rozłączenia w zapisach sieci radiowej i modemu.
      en: Look at signal level, cell changes and the cause of release in the traces of the radio network and the modem.
    when:
      - evidence:
          - {silence: "> 10 s", to: failure + 10 s, cite: false}
          - {rbc-sends: any, fate: outage, as: outage, first: true}
          - {rbc-sends: awaited, fate: outage, as: lost, from: outage}
          - {never: {receives: awaited}, from: lost, cite: false}
      # T_NVCONTACT counts from the time stamp, so the brake may come a little before the silence is that long.
      - failed: [free-run, {session: any, symbol: radio}]
        evidence:
          - {silence: "> T_NVCONTACT - 2 s", as: expiry, first: true, cite: false}
          - {any: [{brake: any}, {silence: "> T_NVCONTACT"}], from: expiry, to: expiry + 4 s, cite: false}
          - {T_NVCONTACT: ">= 0 s", at: expiry}
          - {receives: any, as: last, from: expiry - 5 min, to: expiry}
          - {unless: {receives: any}, from: last + 0.05 s, to: expiry}
          - {rbc-sends: any, fate: outage, as: outage, first: true, from: last, to: expiry}

  life-signs-lost:
    id: contact-expired
    party: radio
    rank: 75
    clause: SUBSET-026 3.16.3.4
    summary:
      de: T_NVCONTACT läuft ab, weil verloren geht, was das RBC nach {last.time} sendet.
      pl: T_NVCONTACT upływa, bo ginie to, co RBC wysyła po {last.time}.
      en: T_NVCONTACT runs out, because what the RBC sends after {last.time} is lost.
    next:
      de: Die Aufzeichnungen des Funknetzes für diese Zeit und diesen Ort ansehen.
      pl: Przejrzyj zapisy sieci radiowej dla tego czasu i miejsca.
      en: Look at the radio network's traces for that time and place.
    when:
      - failed: [free-run, {session: any, symbol: radio}]
        evidence:
          - {silence: "> T_NVCONTACT - 2 s", level: [L2, L3], as: expiry, first: true, cite: false}
          - {any: [{brake: any}, {silence: "> T_NVCONTACT"}], from: expiry, to: expiry + 4 s, cite: false}
          - {T_NVCONTACT: ">= 0 s", at: expiry}
          - {receives: any, as: last, from: expiry - 5 min, to: expiry}
          - {unless: {receives: any}, from: last + 0.05 s, to: expiry}
          - {rbc-sends: any, fate: lost, from: last, to: expiry}

  contact-expired:
    party: trackside
    rank: 74
    clause: SUBSET-026 3.16.3.4.7
    summary:
      de: T_NVCONTACT läuft ab, weil das RBC nach {last.time} nichts mehr sendet, auch keine leere Nachricht.
      pl: T_NVCONTACT upływa, bo po {last.time} RBC nic nie wysyła, nawet pustej wiadomości.
      en: T_NVCONTACT runs out, because after {last.time} the RBC sends nothing, not even an empty message.
    next:
      de: Den Takt der Lebenszeichen des RBC mit T_NVCONTACT vergleichen und seine Diagnose für diese Zeit ansehen.
      pl: Porównaj okres sygnałów życia RBC z T_NVCONTACT i przejrzyj jego diagnostykę z tego czasu.
      en: Compare the RBC's life sign period with T_NVCONTACT, and look at its diagnostics for that time.
    when:
      - failed: [free-run, {session: any, symbol: radio}]
        evidence:
          - {silence: "> T_NVCONTACT - 2 s", level: [L2, L3], as: expiry, first: true, cite: false}
          - {any: [{brake: any}, {silence: "> T_NVCONTACT"}], from: expiry, to: expiry + 4 s, cite: false}
          - {T_NVCONTACT: ">= 0 s", at: expiry}
          - {receives: any, as: last, from: expiry - 5 min, to: expiry}
          - {unless: {receives: any}, from: last + 0.05 s, to: expiry}
          - {never: {rbc-sends: any}, from: last + 2 s, to: expiry}

  message-lost:
    party: radio
    rank: 70
    clause: SUBSET-026 3.16.3.3.3.2
    summary:
      de: "Eine um {lost.time} gesendete Nachricht kommt nie an: {lost.what}."
      pl: "Wiadomość wysłana o {lost.time} nigdy nie dociera: {lost.what}."
      en: "A message sent at {lost.time} never arrives: {lost.what}."
    next:
      de: Die Aufzeichnungen des Funknetzes und des Funkmoduls für diese Zeit ansehen und prüfen, warum der Sender nicht wiederholt hat.
      pl: Przejrzyj zapisy sieci radiowej i modemu z tego czasu oraz sprawdź, dlaczego nadawca nie powtórzył wiadomości.
      en: Look at the traces of the radio network and the modem for that time, and at why the sender did not repeat it.
    when:
      - evidence:
          - {session: true, cite: false}
          - {rbc-sends: awaited, fate: lost, as: lost, first: true}
          - {unless: {receives: awaited}, from: lost}
      - evidence:
          - {sends: awaited, fate: lost, as: lost, first: true}
          - {unless: {rbc-receives: awaited}, from: lost}
          - {unless: {receives: awaited}, from: lost}
      # The MA that a step needs may have been sent before the attempt began.
      - failed: [new-authority, authority-shown]
        evidence:
          - {receives: {packet: 15}, as: last, from: start - 5 min, cite: false}
          - {unless: {receives: {packet: 15}}, from: last + 0.05 s}
          - {rbc-sends: {packet: 15}, fate: lost, as: lost, from: last, first: true}

  message-late:
    party: radio
    rank: 69
    summary:
      de: "Eine um {sent.time} gesendete Nachricht kommt erst nach {arrival.after} an: {sent.what}."
      pl: "Wiadomość wysłana o {sent.time} dociera dopiero po {arrival.after}: {sent.what}."
      en: "A message sent at {sent.time} takes {arrival.after} to arrive: {sent.what}."
    next:
      de: In den Aufzeichnungen des Funknetzes nach Wiederholungen oder einem Zellwechsel zu dieser Zeit suchen.
      pl: Poszukaj w zapisach sieci radiowej retransmisji lub przełączenia komórki w tym czasie.
      en: Look in the radio network's traces for retransmissions or a cell change at that time.
    when:
      - evidence:
          - {receives: awaited, from: failure - 3 s, to: failure + 60 s, first: true, as: late, cite: false}
          - {unless: {receives: awaited}, from: step, to: late - 0.05 s}
          - {rbc-sends: awaited, fate: late, as: sent}
          - {receives: awaited, from: sent, to: late, as: arrival, cite: false}

  sent-late:
    id: message-late
    party: trackside
    rank: 64
    summary:
      de: "Das RBC sendet die Nachricht erst {sent.after} nach Beginn des Schritts: {sent.what}."
      pl: "RBC wysyła wiadomość dopiero {sent.after} po rozpoczęciu kroku: {sent.what}."
      en: "The RBC sends the message only {sent.after} after the step begins: {sent.what}."
    next:
      de: In den Protokollen von RBC und Stellwerk nachsehen, worauf das RBC gewartet hat.
      pl: Sprawdź w dziennikach RBC i urządzeń srk, na co RBC czekało.
      en: Look in the logs of the RBC and the interlocking for what the RBC waited for.
    when:
      - failed: [{receives: any, packet: any, new-ma: any, text: any}]
        evidence:
          - {never: {receives: awaited}, from: previous}
          - {expected: true, from: failure, to: failure + 2 min, first: true, as: late, cite: false}
          - {rbc-sends: awaited, fate: delivered, as: sent, from: step, to: late + 2 s, first: true}

  message-never-sent:
    party: trackside
    rank: 50
    summary:
      de: "Das RBC sendet die fällige Nachricht nicht: {lack.what}."
      pl: "RBC nie wysyła oczekiwanej wiadomości: {lack.what}."
      en: "The RBC does not send the message that is due: {lack.what}."
    next:
      de: In der Diagnose des RBC nachsehen, ob der Auslöser ankam und welche Bedingung für das Senden fehlte.
      pl: Sprawdź w diagnostyce RBC, czy dotarł do niego bodziec i którego warunku wysłania brakowało.
      en: Look in the RBC's diagnostics for whether the cue reached it, and which condition for sending was not met.
    when:
      - failed: [{receives: [16, 15], sends: 147, mode: TR}]
        clause: SUBSET-026 3.10.2
        evidence:
          - {unless: {receives: awaited}, from: previous}
          - {trackside: [emergency-stop-ordered, interlocking-failure], as: cue, from: start - 10 s}
          - {never: {rbc-sends: awaited}, from: cue, as: lack}
      - failed: [{receives: any, packet: any}, session-down, shunting, {no-tsr: any, symbol: ack-sr}]
        evidence:
          - {session: true, from: step, cite: false}
          - {unless: {telegram: awaited}, from: previous}
          - {never: {rbc-sends: awaited}, from: previous, as: lack}

  shortening-never-sent:
    id: message-never-sent
    party: trackside
    rank: 52
    summary:
      de: Das RBC lässt die MA, wie sie ist, und sendet keine kürzere.
      pl: RBC pozostawia MA bez zmian i nie wysyła krótszego.
      en: The RBC leaves the MA as it is, and sends no shorter one.
    next:
      de: Prüfen, ob das Stellwerk die Fahrstraße aufgelöst und das RBC den Stillstand erkannt hat.
      pl: Sprawdź, czy urządzenia srk zwolniły przebieg i czy RBC rozpoznało postój.
      en: Check whether the interlocking released the route, and whether the RBC recognised the standstill.
    when:
      - failed: [{new-ma: shorter, receives: 9}]
        evidence:
          - {session: true, ma: true, from: step, cite: false}
          - {unless: {telegram: {packet: 15}}, from: step, to: failure + 30 s}
          - {never: {rbc-sends: {packet: 15}}, from: step}

  message-unacknowledged:
    party: on-board
    rank: 84
    clause: SUBSET-026 3.16.3.5.1
    summary:
      de: "Das Fahrzeug quittiert die Nachricht von {message.time} nicht, obwohl sie es verlangt: {message.what}."
      pl: "Urządzenia pokładowe nie potwierdzają wiadomości z godziny {message.time}, choć tego wymaga: {message.what}."
      en: "The on-board does not acknowledge the message of {message.time}, which asks for it: {message.what}."
    next:
      de: Im Diagnoseprotokoll des EVC nachsehen, ob es die Nachricht angenommen hat.
      pl: Sprawdź w dzienniku diagnostycznym EVC, czy wiadomość została przyjęta.
      en: Look in the EVC's diagnostic log for whether it accepted the message.
    when:
      - failed: [{sends: 146}]
        evidence:
          - {receives: {M_ACK: 1}, fate: unacknowledged, as: message, from: previous, first: true}
          - {unless: {radio-error: any}, from: message, to: message + 2 s}
      - failed: [{sends: 147}]
        clause: SUBSET-026 3.10.1.4
        evidence:
          - {receives: [15, 16], fate: unacknowledged, as: message, first: true}
          - {unless: {radio-error: any}, from: message, to: message + 2 s}
