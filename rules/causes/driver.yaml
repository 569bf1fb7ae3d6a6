# yaml-language-server: $schema=../schema/causes.schema.json
# What the driver does, or leaves undone.
format: 1
causes:
  ack-late:
    party: driver
    rank: 79
    summary:
      de: Der Tf quittiert den Wechsel von {change.time} ({change}) erst nach {ack.after}; zulässig sind 5 s.
      pl: Maszynista potwierdza zmianę z godziny {change.time} ({change}) dopiero po {ack.after}; dopuszczalne jest 5 s.
      en: The driver acknowledges the change to {change} at {change.time} only after {ack.after}; 5 s are allowed.
    next:
      de: Im DMI-Video prüfen, ob die Aufforderung sofort zu sehen war, und die Fahrt wiederholen.
      pl: Sprawdź na nagraniu DMI, czy żądanie było widoczne od razu, i powtórz przejazd.
      en: Check in the DMI video that the request could be seen at once, and repeat the run.
    when:
      - failed: [acknowledged, released]
        clause: SUBSET-026 5.7.2.4, 5.9.2.4, 5.19.2.4
        evidence:
          - {any: [{becomes: {mode: OS}}, {becomes: {mode: LS}}, {becomes: {mode: SH}}], as: change, from: previous - 2 s}
          - {unless: {driver: [ack-os, ack-ls, ack-sh]}, from: change - 3 s, to: change + 5 s}
          - {driver: [ack-os, ack-ls, ack-sh], as: ack, from: change, to: change + 30 s, first: true}
          - {any: [{dmi: {symbol: ack-os}}, {dmi: {symbol: ack-ls}}, {dmi: {symbol: ack-sh}}], from: change, to: change + 1.5 s}
          - {unless: {driver: [ack-os, ack-ls, ack-sh]}, from: change, to: failure - 0.5 s}
      - failed: [acknowledged, released]
        clause: SUBSET-026 5.10.4.2
        evidence:
          - {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}], as: change, from: previous - 2 s}
          - {unless: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: change - 60 s, to: change + 5 s}
          - {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc], as: ack, from: change, to: change + 30 s, first: true}
          - {dmi: {symbol: ack-level}, from: change, to: change + 1.5 s}
          - {unless: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: change, to: failure - 0.5 s}
      - failed: [{driver: ack-plain-text}]
        clause: SUBSET-026 3.12.3.4.7
        summary:
          de: Der Tf quittiert den Text, der um {request.time} erscheint, erst nach {ack.after}.
          pl: Maszynista potwierdza tekst wyświetlony o {request.time} dopiero po {ack.after}.
          en: The driver acknowledges the text that appears at {request.time} only after {ack.after}.
        evidence:
          - {text-order: asks, as: request}
          - {unless: {expected: true}, from: request}
          - {expected: true, as: ack, from: request, to: failure + 60 s, first: true}

  ack-missing:
    party: driver
    rank: 77
    summary:
      de: "Der Tf quittiert nicht, obwohl das Fahrzeug ab {request.time} darauf wartet: {request}."
      pl: "Maszynista nie potwierdza, choć urządzenia pokładowe czekają na to od {request.time}: {request}."
      en: "The driver does not acknowledge, although the on-board waits for it from {request.time}: {request}."
    next:
      de: Im DMI-Video prüfen, ob die Aufforderung zu sehen war und ob der Tf sie bedient hat.
      pl: Sprawdź na nagraniu DMI, czy żądanie było widoczne i czy maszynista je obsłużył.
      en: Check in the DMI video whether the request could be seen, and whether the driver touched it.
    when:
      - failed: [acknowledged, released]
        clause: SUBSET-026 5.7.2.4, 5.9.2.4, 5.19.2.4
        evidence:
          - {any: [{dmi: {symbol: ack-os}}, {dmi: {symbol: ack-ls}}, {dmi: {symbol: ack-sh}}], for: 5 s, as: request, from: previous - 2 s}
          - {never: {driver: [ack-os, ack-ls, ack-sh]}, from: request}
      - failed: [acknowledged, released]
        clause: SUBSET-026 5.10.4.2
        evidence:
          - {dmi: {symbol: ack-level}, for: 5 s, as: request, from: previous - 2 s}
          - {never: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: request}
      # Where no file shows the request, the brake after T_ACK shows that the on-board waited.
      - failed: [acknowledged, released, {symbol: [ack-os, ack-ls, ack-sh]}]
        clause: SUBSET-026 5.7.2.4, 5.9.2.4, 5.19.2.4
        evidence:
          - {any: [{becomes: {mode: OS}}, {becomes: {mode: LS}}, {becomes: {mode: SH}}], as: request, from: previous - 2 s}
          - {never: {driver: [ack-os, ack-ls, ack-sh]}, from: request - 3 s, to: request + 6 s}
          - {becomes: {brake: service}, from: request + 4.5 s, to: request + 6 s}
          - {unless: {driver: [ack-os, ack-ls, ack-sh]}, from: request}
      - failed: [acknowledged, released]
        clause: SUBSET-026 5.10.4.2
        evidence:
          - {any: [{becomes: {level: L0}}, {becomes: {level: LNTC}}, {becomes: {level: L1}}, {becomes: {level: L2}}], as: request, from: previous - 2 s}
          - {never: {driver: [ack-level-0, ack-level-1, ack-level-2, ack-level-3, ack-level-ntc]}, from: request - 60 s}
          - {becomes: {brake: service}, from: request + 4.5 s, to: request + 6 s}
      - failed: [{driver: ack-plain-text}]
        clause: SUBSET-026 3.12.3.4.3.2
        evidence:
          - {text-order: asks, as: request}
          - {never: {expected: true}, from: request}

  overspeed:
    party: driver
    rank: 45
    clause: SUBSET-026 3.13.10
    summary:
      de: "Der Tf fährt schneller als erlaubt, und das Fahrzeug greift um {brake.time} ein: {speed}."
      pl: "Maszynista jedzie szybciej, niż wolno, i urządzenia pokładowe interweniują o {brake.time}: {speed}."
      en: "The driver exceeds the permitted speed, and the on-board intervenes at {brake.time}: {speed}."
    next:
      de: Die angezeigte Geschwindigkeit mit dem Tachometer des Fahrzeugs vergleichen und die Fahrt wiederholen.
      pl: Porównaj wyświetlaną prędkość z prędkościomierzem pojazdu i powtórz przejazd.
      en: Compare the speed shown with the vehicle's own speedometer, and repeat the run.
    when:
      - failed: [released, {speed: high}]
        evidence:
          - {becomes: {brake: any}, as: brake, from: previous, to: failure + 15 s, first: true}
          - {speed: "> permitted", permitted: "> 0", as: speed, at: brake}
          - {unless: {any: [{new-ma: shorter}, {telegram: {packet: 65}}, {balise-error: any}, {radio-error: any}]}, from: brake - 5 s, to: brake}
          - {unless: {any: [{becomes: {mode: OS}}, {becomes: {mode: SR}}, {becomes: {mode: UN}}, {becomes: {mode: TR}}]}, from: brake - 6 s, to: brake}
