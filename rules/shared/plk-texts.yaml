# yaml-language-server: $schema=../schema/pack.schema.json
# Text messages in PKP PLK's scenarios.
format: 1
checks:
  registered-in-any-mode:
    - {level: [L2, LNTC], mode: [SN, FS, OS, SR], session: true, position-known: true}
    - manual: {pl: Urządzenia srk są sprawne, de: Das Stellwerk arbeitet, en: The interlocking works}
      at: cmi-il
      inferred-from: {panel: {train: true}}
  supervised-in-any-mode:
    - text: {pl: Poziom 2 (w trybie SN poziom STM), de: Level 2 (in der Betriebsart SN Level STM), en: "Level 2 (in mode SN, level STM)"}
      any: [{dmi: {level: L2}}, {dmi: {level: LNTC, mode: SN}}]
    - {dmi: {mode: [FS, OS, SR, SN]}}
    - text: {pl: W trybie FS prędkość dozwolona właściwa dla linii i pociągu, de: "In FS die Geschwindigkeit, die Strecke und Zug zulassen", en: "In FS, the permitted speed that line and train allow"}
      any: [{dmi: {permitted: line}}, {mode: [OS, SR, SN]}]
  listed-in-any-mode:
    - {panel: {train: true}}
    - text: {pl: RBC pokazuje MA (w trybie FS lub OS), de: Das RBC zeigt eine MA (in FS oder OS), en: The RBC shows an MA (in FS or OS)}
      any: [{panel: {ma: true}}, {mode: [SR, SN]}]
  # A text that is still shown from before the request is no answer to it.
  text-answers:
    id: answer
    text: {pl: Komunikat nadchodzi po żądaniu, de: Der Text kommt nach der Anforderung, en: The text arrives after the request}
    receives: {text: $words}
    of: $request
    within: $answer_time
  sign-text-to-acknowledge:
    text: {pl: Komunikat wymaga potwierdzenia, de: Der Text verlangt eine Quittierung, en: The text asks for an acknowledgement}
    at: dmi
    telegram: {text: "*$sign*", Q_TEXTCONFIRM: "> 0"}
    since: $step
    within: 0 s
  sign-text-acknowledged: {driver: ack-plain-text, within: $ack_time}
