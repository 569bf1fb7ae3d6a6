# A table with a title row, as CSV or XLSX. The format is invented; table.csv is a log in it.
format: 1
profile: Diagnostic export with German titles
titles: Datum;Uhrzeit;Richtung;Fahrzeug;Meldung;Telegramm;Text
columns:
  date: Datum
  time: Uhrzeit
  direction: Richtung
  nid_engine: Fahrzeug
  event: Meldung
  hex: Telegramm
  detail: Text
time: {zone: Europe/Berlin}
rbc: 337/3
directions: {to-train: gesendet, to-track: empfangen}
events:
  message: Funktelegramm
  session-up: Verbindung aufgebaut
  session-down: [Verbindung abgebaut, Verbindung verloren]
  route-set: Fahrstraße eingestellt
  signal-aspect: Signalbegriff
  emergency-stop-ordered: Nothaltauftrag
  ignore: Lebenszeichen
aspects: {stop: Hp 0, proceed: [Ks 1, Ks 2], substitute: Zs 1}
samples:
  - line: 16.06.2026;09:30:22,441;empfangen;4711;Funktelegramm;9B 02 80 00 AF D5 C0 04 99 C0;
    expect: {time: 2026-06-16T07:30:22.441Z, direction: to-track, nid_engine: 4711, hex: 9B028000AFD5C00499C0}
  - line: 16.06.2026;09:30:40,000;;;Signalbegriff;;N1 Hp 0
    expect: {event: signal-aspect, detail: N1 Hp 0 stop, rbc: 337/3}
