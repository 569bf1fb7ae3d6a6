# yaml-language-server: $schema=../schema/pack.schema.json
# Temporary speed restrictions in PKP PLK's scenarios. $step is a step at which the train knows the TSR.
format: 1
checks:
  # A lower target is the braking for something further on.
  tsr-lifted:
    text: {pl: TSR nie ogranicza prędkości dozwolonej, en: The TSR does not limit the permitted speed}
    at: dmi
    any: [{permitted: "> tsr-speed@$step"}, {target: "< tsr-speed@$step"}]
    within: $within
    inferred-from: {speed: "> tsr-speed@$step + 5 km/h", within: $within}
  tsr-stays-lifted:
    text: {pl: TSR nie ogranicza prędkości nigdzie na swoim odcinku, en: The TSR limits the speed nowhere in its area}
    at: dmi
    always: {any: [{permitted: "> tsr-speed@$step"}, {target: "< tsr-speed@$step"}]}
    before: {position: ">= tsr-end@$step"}
    inferred-from: {always: {speed: "> tsr-speed@$step + 5 km/h"}, before: {position: ">= tsr-end@$step"}}
  tsr-supervised:
    text: {pl: Prędkość dozwolona równa prędkości TSR, en: The permitted speed is that of the TSR}
    at: dmi
    any: [{permitted: tsr-speed@$step}, {permitted: "< tsr-speed@$step", target: "< permitted"}]
