import type { AddPoint } from "../model/action_writer.ts";
import { clamp } from "../model/clamp.ts";
import { positionAt } from "../model/position.ts";
import { traceCurve } from "../model/trace_curve.ts";
import { isTurn } from "../model/turns.ts";
import type { Action } from "../model/types.ts";
import { easingOf, easingOptions } from "../patterns/easing.ts";
import { axisOption, defineStep, rewriteAxis } from "./step.ts";

/** Changes the pace within each stroke, from one turn to the next. The turns stay where they are. */
export const ease = defineStep({
  name: "ease",
  label: "Stroke curve",
  summary: "Shape each stroke with a curve",
  options: { ...easingOptions("easeInOut"), axis: axisOption },
  apply(script, values) {
    const easing = easingOf(values);
    return rewriteAxis(script, values.axis, (actions, addPoint) => {
      addPoint(actions[0].at, actions[0].pos);
      for (let first = 0, last = 1; last < actions.length; first = last++) {
        while (!isTurn(actions, last)) last++;
        easeStroke(actions.slice(first, last + 1), easing, addPoint);
      }
    });
  },
});

function easeStroke(stroke: Action[], easing: (share: number) => number, addPoint: AddPoint): void {
  const from = stroke[0];
  const to = stroke[stroke.length - 1];
  if (from.pos === to.pos) return addPoint(to.at, to.pos);
  const curve = (timeMs: number): number => {
    const way = easing((timeMs - from.at) / (to.at - from.at));
    const overshoot = (way - clamp(way, 0, 1)) * (to.pos - from.pos);
    return positionAt(stroke, from.at + way * (to.at - from.at)) + overshoot;
  };
  traceCurve(curve, from.at, to.at, addPoint, 32 * (stroke.length - 1));
}
