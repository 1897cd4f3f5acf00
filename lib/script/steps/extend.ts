import { onAxis } from "../model/axes.ts";
import { clamp } from "../model/clamp.ts";
import { isTurn } from "../model/turns.ts";
import type { Action } from "../model/types.ts";
import { numberOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** Moves both ends of every stroke outwards or inwards. No stroke changes its direction. */
export const extend = defineStep({
  name: "extend",
  label: "Stroke length",
  summary: "Longer or shorter strokes",
  options: {
    amount: numberOption({
      label: "Add at each end",
      hint: "Below 0 shortens.",
      unit: "units",
      min: -50,
      max: 100,
      default: 10,
    }),
    axis: axisOption,
  },
  apply: (script, { amount, axis }) =>
    onAxis(script, axis, (actions) => extendStrokes(actions, amount)),
});

function extendStrokes(actions: Action[], amount: number): Action[] {
  const ends = strokeEnds(actions);
  if (ends.length < 2) return actions;
  const old = ends.map((index) => actions[index].pos);
  const moved = old.map((pos, i) => {
    const before = old[i - 1] ?? old[i + 1];
    const after = old[i + 1] ?? before;
    // Shortening stops at the middle of the shorter of the two strokes that meet here.
    const room = Math.min(Math.abs(pos - before), Math.abs(pos - after)) / 2;
    return clamp(pos + Math.sign(pos - before) * Math.max(amount, -room), 0, 100);
  });
  let k = 1;
  return actions.map(({ at, pos }, i) => {
    if (i > ends[k] && k < ends.length - 1) k++;
    const share = (pos - old[k - 1]) / (old[k] - old[k - 1]);
    return { at, pos: Math.round(moved[k - 1] + share * (moved[k] - moved[k - 1])) };
  });
}

/** The indexes of the tops and bottoms, in turn. A hold on the way does not end a stroke. */
function strokeEnds(actions: Action[]): number[] {
  const moves = [...actions.keys()].filter((i) => actions[i].pos !== actions[i - 1]?.pos);
  const points = moves.map((i) => actions[i]);
  return moves.filter((_, i) => isTurn(points, i));
}
