import {
  anticipate,
  backIn,
  backInOut,
  backOut,
  circIn,
  circInOut,
  circOut,
  cubicBezier,
  easeIn,
  easeInOut,
  easeOut,
} from "motion";
import { choiceOption, textOption } from "../options/options.ts";
import { parseNumber } from "../options/parse_number.ts";

/** Takes the share of the time and gives the share of the way. 0 gives 0, and 1 gives 1. */
export type Easing = (progress: number) => number;

const EASINGS = {
  linear: ["Even", (t) => t],
  sine: ["Smooth wave", (t) => (1 - Math.cos(Math.PI * t)) / 2],
  easeIn: ["Slow start", easeIn],
  easeOut: ["Slow finish", easeOut],
  easeInOut: ["Slow start and finish", easeInOut],
  circIn: ["Sharp finish", circIn],
  circOut: ["Sharp start", circOut],
  circInOut: ["Sharp middle", circInOut],
  backIn: ["Pull back first", backIn],
  backOut: ["Overshoot", backOut],
  backInOut: ["Pull back and overshoot", backInOut],
  anticipate: ["Wind up, then snap", anticipate],
} satisfies Record<string, [label: string, easing: Easing]>;

type EasingName = keyof typeof EASINGS;

/** The two options that choose a curve: by name, or as a cubic Bézier, which wins. */
export function easingOptions(
  initial: EasingName,
  advanced = false,
): { easing: ReturnType<typeof choiceOption<EasingName>>; bezier: ReturnType<typeof textOption> } {
  const labels = Object.entries(EASINGS).map(([name, [label]]) => [name, label]);
  return {
    easing: choiceOption<EasingName>({
      label: "Pace within a stroke",
      choices: Object.fromEntries(labels),
      default: initial,
      advanced,
    }),
    bezier: textOption({
      label: "Or a curve of your own",
      hint: "A cubic Bézier: x1 y1 x2 y2, such as 0.4 0 0.2 1",
      default: "",
      maxLength: 100,
      advanced: true,
      expects: "four numbers, x1 y1 x2 y2, with x from 0 to 1 and y from -2 to 3",
      isValid: (text) => controlPoints(text) !== undefined,
      understoodAs: (text) => controlPoints(text)!.join(" "),
    }),
  };
}

/** The curve that valid `easingOptions` stand for. */
export function easingOf({ easing, bezier }: { easing: EasingName; bezier: string }): Easing {
  const curve: Easing = bezier ? cubicBezier(...controlPoints(bezier)!) : EASINGS[easing][1];
  return (t) => t <= 0 ? 0 : t >= 1 ? 1 : curve(t);
}

function controlPoints(text: string): [number, number, number, number] | undefined {
  const list = text.replace(/^\s*(cubic-?bezier)?\(|\)\s*$/gi, "").trim();
  const pieces = list.split(/[\s,;]+/);
  // Commas separate the numbers, as in CSS. Where that gives too many, they are decimal commas.
  const numbers = (pieces.length > 4 ? list.split(/,?[\s;]+/) : pieces).map(parseNumber);
  const inRange = numbers.every((n, i) => i % 2 ? n >= -2 && n <= 3 : n >= 0 && n <= 1);
  const [x1, y1, x2, y2] = numbers;
  return inRange && numbers.length === 4 ? [x1, y1, x2, y2] : undefined;
}
