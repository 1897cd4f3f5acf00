import type { AddPoint } from "../model/action_writer.ts";
import { isTurn } from "../model/turns.ts";
import type { Action } from "../model/types.ts";
import { booleanOption, numberOption } from "../options/options.ts";
import { splitGroups } from "./action_groups.ts";
import { axisOption, defineStep, rewriteAxis } from "./step.ts";

/** Turns each stroke into an up-and-down pair of the same total time. Pauses stay. */
export const double = defineStep({
  name: "double",
  label: "Double speed",
  summary: "Twice the speed, on the same beat",
  options: {
    matchGroupEnd: booleanOption({ label: "Rest where the original rests", default: true }),
    shortPauseDuration: numberOption({
      label: "Ignore pauses up to",
      unit: "ms",
      min: 0,
      max: 60_000,
      default: 100,
      advanced: true,
    }),
    axis: axisOption,
  },
  apply: (script, { axis, matchGroupEnd, shortPauseDuration }) =>
    rewriteAxis(script, axis, (actions, addPoint) => {
      for (const group of splitGroups(actions)) {
        const points = group.filter(({ at, pos }, i) =>
          i === 0 || pos !== group[i - 1].pos || at - group[i - 1].at > shortPauseDuration
        );
        const restPos = doubleTurns(
          points.filter((_, i) => isTurn(points, i)),
          matchGroupEnd,
          addPoint,
        );
        addPoint(group[group.length - 1].at, restPos);
      }
    }),
});

/** Gives the position that it ends on. */
function doubleTurns(turns: Action[], matchEnd: boolean, addPoint: AddPoint): number {
  let { pos } = turns[0];
  addPoint(turns[0].at, pos);
  for (let i = 1; i < turns.length; i++) {
    const from = turns[i - 1];
    const to = turns[i];
    const keptSingle = (matchEnd && i > 1 && i === turns.length - 1) || to.at - from.at < 2;
    if (from.pos !== to.pos && keptSingle) pos = to.pos;
    else if (from.pos !== to.pos) {
      const low = Math.min(from.pos, to.pos);
      const high = Math.max(from.pos, to.pos);
      const far = Math.abs(pos - low) > Math.abs(pos - high) ? low : high;
      addPoint((from.at + to.at) / 2, far);
      pos = low + high - far;
    }
    addPoint(to.at, pos);
  }
  return pos;
}
