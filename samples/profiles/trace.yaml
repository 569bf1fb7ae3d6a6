# Lines of text, with the safety layer around each message. The format is invented; trace.log is a log in it.
format: 1
profile: Radio trace
patterns:
  - '^(?<time>\S+)\s+RADIO\s+(?<direction>RX|TX)\s+obu=(?<nid_engine>\d+)\s+pdu=(?<hex>[0-9A-Fa-f]+)$'
  - '^(?<time>\S+)\s+(?:RADIO|OPER)\s+(?<event>[A-Z_]+)\s+obu=(?<nid_engine>\d+)\s*(?<detail>.*)'
  - {pattern: '^(?<time>\S+)\s+IXL\s+route\s+(?<detail>\S+)\s+locked', event: route-set}
  - {pattern: '^(?<time>\S+)\s+IXL\s+signal\s+(?<detail>.+)', event: signal-aspect}
ignore: ['^\S+\s+DEBUG\s', '^#']
time: {format: yyyyMMdd-HHmmss.SSS, zone: UTC}
rbc: 337/3
strip: {before: 1, after: 8} # the header byte and the MAC
directions: {to-train: TX, to-track: RX}
events: {session-up: CONNECTED, session-down: DISCONNECTED, emergency-stop-ordered: UES}
aspects: {stop: red, proceed: [green, yellow]}
samples:
  - line: 20260616-073051.950 RADIO TX obu=4711 pdu=0B10028000B2C64A890AE20000000000000000
    expect: {time: 2026-06-16T07:30:51.950Z, direction: to-train, hex: 10028000B2C64A890AE2}
  - line: 20260616-073051.350 OPER UES obu=4711
    expect: {event: emergency-stop-ordered, nid_engine: 4711}
  - line: 20260616-073030.000 IXL route A-N1 locked
    expect: {event: route-set, detail: A-N1}
