import { traceCurve } from "../funscript/trace_curve.ts";
import { easingOf, easingOptions } from "../patterns/easing.ts";
import { axisOption, defineStep, rewriteAxis } from "./step.ts";

/** Bends each move between two actions. Every action stays where it is. */
export const ease = defineStep({
  name: "ease",
  summary: "Shape each stroke with a curve",
  options: { ...easingOptions("easeInOut"), axis: axisOption },
  apply(script, values) {
    const easing = easingOf(values);
    return rewriteAxis(script, values.axis, (actions, emit) => {
      emit(actions[0].at, actions[0].pos);
      for (let i = 1; i < actions.length; i++) {
        const from = actions[i - 1], to = actions[i];
        const curve = (timeMs: number): number =>
          from.pos + (to.pos - from.pos) * easing((timeMs - from.at) / (to.at - from.at));
        traceCurve(curve, from.at, to.at, emit);
      }
    });
  },
});
