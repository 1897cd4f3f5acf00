import { onAxis } from "../model/axes.ts";
import { axisOption, defineStep } from "./step.ts";

export const invert = defineStep({
  name: "invert",
  label: "Upside down",
  summary: "Swap top and bottom",
  options: { axis: axisOption },
  apply: (script, { axis }) =>
    onAxis(script, axis, (actions) => actions.map(({ at, pos }) => ({ at, pos: 100 - pos }))),
});
