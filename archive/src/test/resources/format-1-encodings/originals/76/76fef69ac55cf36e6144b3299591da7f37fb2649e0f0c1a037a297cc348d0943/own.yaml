format: 1
profile: Own
titles: Czas;Zdarzenie;Treœæ
columns: {time: Czas, event: Zdarzenie, detail: Treœæ}
events: {text-sent: Wys³ano}
samples:
  - line: 2026-06-09T08:00:00Z;Wys³ano;x
    expect: {event: text-sent}
