import { onAxis } from "../model/axes.ts";
import { clamp } from "../model/clamp.ts";
import { seededRandom } from "../model/seeded_random.ts";
import { numberOption, seedOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** Adds repeatable noise. Holds stay holds, and the first and last times stay. */
export const randomize = defineStep({
  name: "randomize",
  label: "Variation",
  summary: "Vary positions and times a little",
  options: {
    positionJitter: numberOption({
      label: "Positions by up to",
      unit: "units",
      min: 0,
      max: 100,
      default: 5,
    }),
    timeJitter: numberOption({
      label: "Times by up to",
      unit: "ms",
      min: 0,
      max: 5000,
      default: 50,
    }),
    seed: seedOption,
    axis: axisOption,
  },
  apply(script, { positionJitter, timeJitter, seed, axis }) {
    const random = seededRandom(seed);
    const noise = (reach: number): number => Math.round((2 * random() - 1) * Math.floor(reach)) + 0;
    return onAxis(script, axis, (actions) => {
      let pos = 0;
      return actions.map((action, i) => {
        const before = actions[i - 1];
        const after = actions[i + 1];
        if (action.pos !== before?.pos) pos = clamp(action.pos + noise(positionJitter), 0, 100);
        // Each end takes a quarter of a move at most, so it keeps at least half of its time.
        const room = before && after
          ? Math.min(action.at - before.at, after.at - action.at) / 4
          : 0;
        return { at: action.at + noise(Math.min(timeJitter, room)), pos };
      });
    });
  },
});
