import { onAxis } from "../model/axes.ts";
import { clamp } from "../model/clamp.ts";
import { positionOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** Stretches each axis's own extremes to `min` and `max`. `min` above `max` flips the motion. */
export const remap = defineStep({
  name: "remap",
  label: "Stroke range",
  summary: "Fit the motion into a range",
  options: {
    min: positionOption("Lowest position", 0),
    max: positionOption("Highest position", 100),
    axis: axisOption,
  },
  apply: (script, { min, max, axis }) =>
    onAxis(script, axis, (actions) => {
      const low = actions.reduce((least, { pos }) => Math.min(least, pos), 100);
      const high = actions.reduce((most, { pos }) => Math.max(most, pos), 0);
      // A flat axis has no range to stretch, so it only moves as far as it has to.
      const place = (pos: number): number =>
        high > low
          ? min + (pos - low) * (max - min) / (high - low)
          : clamp(pos, Math.min(min, max), Math.max(min, max));
      return actions.map(({ at, pos }) => ({ at, pos: Math.round(place(pos)) }));
    }),
});
