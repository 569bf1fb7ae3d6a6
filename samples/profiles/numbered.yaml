# A table with no title row, whose columns are counted from 1. The format is invented; numbered.csv is a log in it.
format: 1
profile: Tab-separated register with Polish event names
columns: {time: 1, rbc: 2, nid_engine: 3, event: 4, hex: 5, detail: 6}
time: {format: 'dd-MM-yyyy HH:mm:ss.SSS', zone: Europe/Warsaw}
rbcs: {337/3: Północ, 337/4: Południe}
# With no direction in the log, NID_MESSAGE tells it.
events:
  message: telegram
  session-up: sesja nawiązana
  session-down: sesja zakończona
  route-set: przebieg utwierdzony
  signal-aspect: semafor
  emergency-stop-ordered: zatrzymanie awaryjne
aspects: {stop: S1, proceed: [S2, S3, S4, S5], substitute: Sz}
samples:
  - line: "16-06-2026 09:30:22.641\tPółnoc\t4711\ttelegram\t0x2002C000AFE99FFFFFE400\t"
    expect: {time: 2026-06-16T07:30:22.641Z, direction: to-train, rbc: 337/3}
  - line: "16-06-2026 09:30:40.000\tPołudnie\t\tsemafor\t\tN1 Sz"
    expect: {event: signal-aspect, detail: N1 Sz substitute, rbc: 337/4}
