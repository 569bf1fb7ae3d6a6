# yaml-language-server: $schema=../schema/pack.schema.json
format: 1
id: PLK-3.3.1
form: plk
network: PL
title: {pl: Wydłużenie MA podczas jazdy w trybie FS, de: Verlängerung der MA eines in FS fahrenden Zuges, en: Extending the MA of a train that runs in FS}
objective:
  pl: Sprawdzenie, że jadący pociąg otrzymuje dłuższe MA, gdy zostanie nastawiony następny przebieg.
  de: Nachweis, dass ein fahrender Zug eine längere MA erhält, sobald die nächste Fahrstraße eingestellt ist.
  en: To show that a moving train gets a longer MA once the next route is set.
document:
  id: "3.3.1"
  title: "Procedura rozszerzenia MA, dla pociągów poruszających się trybie FS"
  version: "1.0"
  baseline: "2"
  author: PKP Polskie Linie Kolejowe S.A.
notes:
  - pl: Warunki końcowe mówią o żądaniu MA, lecz według kroku 4 RBC może wydłużyć MA bez niego. Żądanie nie jest wymagane.
    de: Die Endbedingungen sprechen von einer MA-Anforderung, nach Schritt 4 darf das RBC die MA aber auch ohne sie verlängern. Sie wird nicht verlangt.
    en: The end conditions speak of an MA request, but by step 4 the RBC may extend the MA without one. None is required.
only-when-named: true
repeat-after: 5 s

added: {checks: ["4.7", "5.6", "5.unbraked"]}

start: [under-way-in-fs]
steps:
  - id: "1"
    text: {pl: Pociąg jedzie w obszarze L2., de: Der Zug fährt im Level-2-Bereich., en: The train runs in the level 2 area.}
    expect: [full-supervision]
  - id: "2"
    text: {pl: Jazda trwa., de: Die Fahrt wird fortgesetzt., en: The run goes on.}
    expect: [full-supervision]
  - id: "3"
    text:
      pl: Dyżurny ruchu nastawia przebieg spod następnego semafora, który podaje sygnał zezwalający.
      de: Der Fdl stellt die Fahrstraße ab dem nächsten Signal ein, das auf Fahrt geht.
      en: The signaller sets the route from the next signal, which clears.
    trigger: true
    stimulus: next-route-set
    stand-in: {new-ma: longer}
  - id: "4"
    text:
      pl: RBC wydłuża MA, na żądanie pociągu albo samo z siebie.
      de: Das RBC verlängert die MA auf Anforderung des Zuges oder selbsttätig.
      en: The RBC extends the MA, on the train's request or by itself.
    response:
      text: {pl: Pociąg otrzymuje dłuższe MA przed zatrzymaniem, de: "Der Zug erhält eine längere MA, bevor er halten muss", en: The train gets a longer MA before it has to stop}
      at: dmi
      new-ma: longer
      before: {speed: 0}
      prompt: {any: [{sends: 132}, {rbc-sends: {packet: 15}}], within: $answer_time}
    expect:
      - full-supervision
      - {use: former-stop-lifted, with: {step: "4"}}
  - id: "5"
    text: {pl: Pociąg jedzie dalej według nowego MA., de: Der Zug fährt mit der neuen MA weiter., en: The train runs on under the new MA.}
    expect:
      - full-supervision
      - text:
          pl: Koniec poprzedniego MA nie staje się celem zatrzymania
          de: Das Ende der vorigen MA wird nicht zum Zielpunkt eines Halts
          en: The end of the previous MA does not become a target to stop at
        at: dmi
        always:
          not:
            target: 0
            target-place: {min: previous-ma-end@4 - $target_tolerance, max: previous-ma-end@4 + $target_tolerance}
            ma-end: "> previous-ma-end@4 + $target_tolerance + $target_tolerance"
        # A Baseline 2 recorder shows only by its silence that a target is gone.
        after: 7 s
        before: {any: [{position: "> previous-ma-end@4"}, {not: {mode: FS}}]}
        inferred-from: {mode: FS, min-front: "> previous-ma-end@4", before: {speed: 0}}
      - undisturbed
end:
  - {level: L2, mode: FS, speed: "> 0"}
