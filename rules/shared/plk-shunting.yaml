# yaml-language-server: $schema=../schema/pack.schema.json
# The steps that PKP PLK's two shunting scenarios have in common.
format: 1
checks:
  shunting-supervised:
    - {dmi: {level: L2, mode: SH}}
    - {use: ceiling, with: {speed: 25, basis: {mode: SH, brake: none, most-restrictive-speed: 25}}}

sequences:
  shunting-begins:
    - id: "2"
      text:
        pl: Maszynista i dyżurny ruchu uzgadniają przejście do jazdy manewrowej.
        de: Tf und Fdl vereinbaren das Rangieren.
        en: Driver and signaller agree that the train will shunt.
      expect:
        - {dmi: {level: L2, mode: $mode}}
        - {panel: {train: true}}
    - id: "3"
      text: {pl: Dyżurny ruchu nastawia przebieg manewrowy., de: Der Fdl stellt eine Rangierstraße ein., en: The signaller sets a shunting route.}
    - id: "4"
      text:
        pl: Maszynista wybiera na DMI manewry, a urządzenia pokładowe proszą RBC o zgodę.
        de: Der Tf wählt am DMI Rangieren, und das Fahrzeuggerät fordert es beim RBC an.
        en: The driver selects shunting on the DMI, and the on-board asks the RBC for it.
      trigger: true
      stimulus: {driver: select-sh}
      stand-in: {sends: 130}
      response: {sends: 130}
    - id: "5"
      text: {pl: RBC zezwala na manewry., de: Das RBC erlaubt das Rangieren., en: The RBC authorises shunting.}
      note:
        pl: Opisy kroków 5 i 6 są w dokumencie nieczytelne. Przyjęto, że krok 5 to wiadomość 28, a krok 6 to wiadomość 150.
        de: Die Schritte 5 und 6 sind im Dokument unleserlich. Schritt 5 wird als Nachricht 28 gelesen, Schritt 6 als Nachricht 150.
        en: Steps 5 and 6 are illegible in the document. Step 5 is read as message 28, and step 6 as message 150.
      # A train that is in SH already must ignore message 28, so one that does not wait for it fails here.
      response:
        receives: 28
        within: $operator_time
        before: {any: [{receives: 27}, {new-ma: any}]}
        prompt: {any: [{rbc-sends: 28}, {becomes: {mode: SH}}], within: $answer_time}
      expect: [shunting-supervised]
    - id: "6"
      text: {pl: Urządzenia pokładowe zgłaszają koniec misji., de: Das Fahrzeuggerät meldet das Ende der Mission., en: The on-board reports the end of its mission.}
      response: {sends: 150, within: $answer_time}
      expect: [shunting-supervised]
    - id: "7"
      text: {pl: RBC poleca zakończyć sesję łączności., de: Das RBC ordnet das Ende der Sitzung an., en: The RBC orders the end of the session.}
      response:
        text: {pl: Pociąg odbiera polecenie zakończenia sesji (pakiet 42), de: "Der Zug erhält den Befehl, die Sitzung zu beenden (Paket 42)", en: The train receives the order to end the session (packet 42)}
        receives: {packet: 42, Q_RBC: 0}
        since: "5"
        within: $answer_time
    - id: "8"
      text: {pl: Urządzenia pokładowe kończą sesję., de: Das Fahrzeuggerät beendet die Sitzung., en: The on-board ends the session.}
      response: {sends: 156, within: $answer_time}
    - id: "9"
      text: {pl: RBC wyrejestrowuje pociąg., de: Das RBC löscht den Zug aus seiner Liste., en: The RBC removes the train from its list.}
      response: {any: [{trackside: train-removed}, {receives: 39}], since: "6", within: $answer_time}
      expect:
        - shunting-supervised
        - {panel: {train: false, ma: false}}
    - id: "10"
      text: {pl: Pociąg rusza w jazdę manewrową., de: Der Zug beginnt zu rangieren., en: The train begins to shunt.}
      stimulus: {text: {pl: Pociąg rusza, de: Der Zug fährt an, en: The train moves off}, speed: "> 0"}
      expect: [shunting-supervised]
