import { isAllAxes, onAxis } from "../model/axes.ts";
import { retime, retimeActions } from "../model/retime.ts";
import { numberOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** Moves the script in time. Actions pushed before zero are dropped. */
export const offset = defineStep({
  name: "offset",
  label: "Time shift",
  summary: "Play earlier or later",
  wholeScript: true,
  options: {
    ms: numberOption({
      label: "Later by",
      hint: "Below 0 is earlier.",
      unit: "ms",
      min: -3_600_000,
      max: 3_600_000,
      default: 0,
    }),
    axis: axisOption,
  },
  apply(script, { ms, axis }) {
    const move = (at: number): number => at + ms;
    // Chapters belong to the whole script, so moving one axis leaves them.
    return isAllAxes(axis)
      ? retime(script, move)
      : onAxis(script, axis, (actions) => retimeActions(actions, move));
  },
});
