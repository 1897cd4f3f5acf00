import { booleanOption, numberOption } from "../options/options.ts";
import { getHalfSpeedScript, SHORT_PAUSE_MS } from "./get_half_speed_script.ts";
import { axisOption, defineStep } from "./step.ts";

export const halve = defineStep({
  name: "halve",
  label: "Half speed",
  summary: "Half the speed, on the same beat",
  options: {
    removeShortPauses: booleanOption({ label: "Smooth over short pauses", default: false }),
    shortPauseDuration: numberOption({
      label: "A short pause is under",
      unit: "ms",
      min: 0,
      max: 60_000,
      default: SHORT_PAUSE_MS,
      advanced: true,
    }),
    matchFirstDownstroke: booleanOption({ label: "Keep the first downstroke", default: false }),
    matchGroupEndPosition: booleanOption({
      label: "Rest where the original rests",
      default: false,
    }),
    resetAfterPause: booleanOption({ label: "Start at the top after a pause", default: false }),
    debugMode: booleanOption({
      label: "Write the reason beside each action",
      default: false,
      advanced: true,
    }),
    axis: axisOption,
  },
  apply: getHalfSpeedScript,
});
