import { axisName } from "../model/axes.ts";
import type { StepKind } from "../options/drafts.ts";
import { booleanOption, numberOption, positionOption, textOption } from "../options/options.ts";
import { easingOptions } from "./easing.ts";

const time = { unit: "ms", max: 3_600_000 };
const depth = { unit: "%", min: 0, max: 100, default: 100, advanced: true };

/** The names in a list of axes; undefined for a word that names none. */
export function axesIn(text: string): (string | undefined)[] {
  return [...new Set(text.split(/[\s,+]+/).filter(Boolean).map(axisName))];
}

const OPTIONS = {
  from: positionOption("From position", 10),
  to: positionOption("To position", 90),
  duration: numberOption({ ...time, label: "One stroke takes", min: 50, default: 500 }),
  bpm: numberOption({
    label: "Or beats a minute",
    hint: "A stroke to a beat. 0 is off.",
    min: 0,
    max: 1200,
    default: 0,
  }),
  repeat: numberOption({ label: "Repeats", min: 0, max: 100_000, whole: true, default: 19 }),
  ...easingOptions("linear"),
  yoyo: booleanOption({ label: "Back and forth", default: true }),
  reverse: booleanOption({ label: "Play it backwards", default: false }),
  delay: numberOption({ ...time, label: "Wait first", min: 0, default: 0, advanced: true }),
  endSpeed: numberOption({
    label: "Speed at the end",
    unit: "×",
    min: 0.1,
    max: 10,
    default: 1,
    advanced: true,
  }),
  startDepth: numberOption({ ...depth, label: "Depth at the start" }),
  endDepth: numberOption({ ...depth, label: "Depth at the end" }),
  axes: textOption({
    label: "Axes",
    hint: "Such as: stroke twist roll",
    default: "stroke",
    maxLength: 100,
    advanced: true,
    expects: "names of axes, such as stroke, surge, sway, twist, roll, pitch or vib",
    isValid: (text) => axesIn(text).length > 0 && axesIn(text).every(Boolean),
  }),
  stagger: numberOption({
    ...time,
    label: "Each further axis is later by",
    min: 0,
    default: 0,
    advanced: true,
  }),
  together: booleanOption({
    label: "Start with the section above, if on other axes",
    default: false,
    advanced: true,
  }),
};

/** The one kind of step that a pattern is written in. */
export const TWEEN: StepKind<typeof OPTIONS> = {
  name: "tween",
  label: "Section",
  summary: "Strokes between two positions",
  options: OPTIONS,
};
