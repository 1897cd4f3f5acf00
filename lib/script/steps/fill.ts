import type { AddPoint } from "../model/action_writer.ts";
import type { Action } from "../model/types.ts";
import { booleanOption, numberOption, positionOption, type Values } from "../options/options.ts";
import { easingOf, easingOptions } from "../patterns/easing.ts";
import { traceTween } from "../patterns/tween.ts";
import { axisOption, defineStep, rewriteAxis } from "./step.ts";

const OPTIONS = {
  gap: numberOption({
    label: "Gaps longer than",
    unit: "ms",
    min: 500,
    max: 3_600_000,
    default: 5000,
  }),
  bpm: numberOption({ label: "Strokes a minute", min: 5, max: 600, default: 60 }),
  from: positionOption("From position", 20),
  to: positionOption("To position", 80),
  blend: numberOption({
    label: "Blend in and out over",
    unit: "ms",
    min: 0,
    max: 60_000,
    default: 2000,
    advanced: true,
  }),
  ...easingOptions("linear", true),
  leadIn: booleanOption({ label: "Also before the first action", default: false, advanced: true }),
  axis: { ...axisOption, default: "stroke" },
};

/** A gap is one long move, or a hold however many actions it is written with. */
export const fill = defineStep({
  name: "fill",
  label: "Fill gaps",
  summary: "Put a pattern into long gaps",
  options: OPTIONS,
  apply: (script, values) =>
    rewriteAxis(script, values.axis, (original, addPoint) => {
      const leads = values.leadIn && original[0].at > values.gap;
      const actions = leads ? [{ at: 0, pos: original[0].pos }, ...original] : original;
      addPoint(actions[0].at, actions[0].pos);
      for (let first = 0, last = 1; last < actions.length; first = last++) {
        const { pos } = actions[first];
        while (actions[last].pos === pos && actions[last + 1]?.pos === pos) last++;
        const isGap = actions[last].at - actions[first].at > values.gap;
        if (isGap) fillGap(actions[first], actions[last], values, addPoint);
        for (let i = isGap ? last : first + 1; i <= last; i++) {
          addPoint(actions[i].at, actions[i].pos);
        }
      }
    }),
});

function fillGap(
  start: Action,
  end: Action,
  values: Values<typeof OPTIONS>,
  addPoint: AddPoint,
): void {
  const lengthMs = end.at - start.at;
  // The pace gives a little, so that a whole number of strokes fits.
  const strokes = Math.max(2, Math.round(lengthMs * values.bpm / 60_000));
  const durationMs = lengthMs / strokes;
  const blendMs = Math.min(Math.max(values.blend, durationMs), lengthMs / 2);
  const { from, to } = values;
  const tween = { from, to, durationMs, easing: easingOf(values), repeat: strokes - 1, yoyo: true };
  traceTween(tween, (timeMs, position) => {
    const base = start.pos + (end.pos - start.pos) * timeMs / lengthMs;
    const weight = Math.min(1, timeMs / blendMs, (lengthMs - timeMs) / blendMs);
    if (timeMs < lengthMs - 0.5) addPoint(start.at + timeMs, base + weight * (position - base));
  });
}
