import { onAxis } from "../model/axes.ts";
import { simplifyActions } from "../model/simplify_actions.ts";
import { numberOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** Leaves out actions, and is at no time further than `tolerance` from the original. */
export const simplify = defineStep({
  name: "simplify",
  label: "Simplify",
  summary: "Fewer actions, the same motion",
  options: {
    tolerance: numberOption({
      label: "May differ by up to",
      unit: "units",
      min: 0,
      max: 100,
      default: 2,
    }),
    axis: axisOption,
  },
  apply: (script, { tolerance, axis }) =>
    onAxis(script, axis, (actions) => simplifyActions(actions, tolerance)),
});
