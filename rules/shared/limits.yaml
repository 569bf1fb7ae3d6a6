# Limits for what a document leaves without one. A protocol prints them as etcslog's own, and a run sheet can change them.
format: 1
parameters:
  answer_time:
    text:
      de: Frist für eine selbsttätige Antwort von RBC oder Fahrzeug
      pl: czas na samoczynną odpowiedź RBC lub urządzenia pokładowego
      en: time for an automatic answer of the RBC or the on-board
    type: time
    default: 30 s
    own: true
  ack_time:
    text: {de: Frist für eine Quittung des Tf, pl: czas na potwierdzenie przez maszynistę, en: time for the driver to acknowledge}
    type: time
    default: 1 min
    own: true
  operator_time:
    text:
      de: Frist für alles, was auf eine Bedienung wartet
      pl: czas na to, co czeka na czynność operatora
      en: time for what waits for an operator
    type: time
    default: 10 min
    own: true
  watch_time:
    text:
      de: Beobachtungszeit für einen Zustand ohne vorgegebenes Ende
      pl: czas obserwacji stanu, który nie ma określonego końca
      en: how long a state without a given end is watched
    type: time
    default: 30 s
    own: true
