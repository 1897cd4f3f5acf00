import { InputError } from "../model/input_error.ts";
import {
  booleanOption,
  choiceOption,
  numberOption,
  parseOptions,
  seedOption,
  textOption,
  type Values,
} from "../options/options.ts";
import { OUTPUTS, suffixesIn } from "./outputs.ts";
import { parseResponse, RESPONSE_CURVES } from "./response_curves.ts";
import { wholeLimits } from "./output_points.ts";

const number = (label: string, min: number, max: number, initial: number, hint?: string) =>
  numberOption({ label, min, max, default: initial, hint });
const share = (label: string, initial: number, hint?: string) => number(label, 0, 1, initial, hint);

type CurveName = keyof typeof RESPONSE_CURVES;
const curveLabels = Object.entries(RESPONSE_CURVES).map(([name, [label]]) => [name, label]);
const curve = (label: string, initial: CurveName) =>
  choiceOption<CurveName>({ label, choices: Object.fromEntries(curveLabels), default: initial });
const points = (label: string) =>
  textOption({
    label: `Or points for ${label}`,
    hint: "Such as 0:0 0.5:0.2 1:1",
    default: "",
    maxLength: 400,
    expects: "two or more points position:intensity from 0 to 1, at different positions",
    isValid: (text) => parseResponse(text) !== undefined,
    understoodAs(text) {
      const { times, values } = parseResponse(text)!;
      return Array.from(times, (position, i) => `${position}:${values[i]}`).join(" ");
    },
  });

/** The settings in the groups that a form shows. The first is the common ones. */
export const SETTING_GROUPS = {
  "Motion": {
    algorithm: choiceOption({
      label: "Path",
      choices: {
        "top-right-left": "Top, right, bottom, left",
        "top-left-right": "Top, left, bottom, right",
        "circular": "Half circle",
        "restim-original": "restim's own: a loop a stroke",
      },
      default: "top-right-left",
    }),
    speedThreshold: number(
      "Full width from speed (%)",
      0,
      100,
      50,
      "A share of the top speed. Lower is wider.",
    ),
    minDistance: share("Width at rest", 0.1, "0 is the centre, and 1 the edge."),
    maxVolume: share("Highest volume", 1, "From 0 to 1."),
  },
  "Path and precision": {
    simplify: number("May differ by up to (units)", 0, 10, 0.5, "0 keeps every point."),
    pointsPerSecond: number("Points a second", 1, 100, 25),
    speedWindow: number("Average the speed over (s)", 1, 30, 5),
    flipChance: share("Chance to change sides", 0.1, "For restim's own path."),
    seed: seedOption,
  },
  "Volume": {
    restLevel: share("Level at rest", 0.4),
    wakeSeconds: number("Rise after a rest (s)", 0, 10, 1),
    rampPerHour: number("Rise over an hour (%)", 0, 40, 15),
    volumeRatio: number(
      "Steadiness of the volume",
      2,
      40,
      20,
      "20 is 19 parts slow rise to 1 part speed.",
    ),
    normalizeVolume: booleanOption({
      label: "Bring the peak up to the highest volume",
      default: true,
    }),
  },
  "Frequency and pulses": {
    frequencyRatio: number(
      "Steadiness of the frequency",
      1,
      10,
      2,
      "1 follows the speed; higher follows the slow rise.",
    ),
    pulseFrequencyRatio: number(
      "Pulse frequency follows speed",
      1,
      10,
      3,
      "1 follows the position; higher follows the speed.",
    ),
    pulseFrequencyMin: share("Lowest pulse frequency", 0.4),
    pulseFrequencyMax: share("Highest pulse frequency", 0.95),
    pulseWidthMin: share("Lowest pulse width", 0.1),
    pulseWidthMax: share("Highest pulse width", 0.45),
    pulseRiseMin: share("Lowest rise time", 0),
    pulseRiseMax: share("Highest rise time", 0.8),
    pulseWidthRatio: number(
      "Pulse width follows speed",
      1,
      10,
      3,
      "1 follows the depth; higher follows the speed.",
    ),
    pulseRiseRatio: number(
      "Steadiness of the rise time",
      1,
      10,
      2,
      "1 follows the speed; higher follows the slow rise.",
    ),
  },
  "Second pair (prostate)": {
    prostateAlgorithm: choiceOption({
      label: "Second path",
      choices: { "tear-shaped": "Tear-shaped", standard: "Half circle" },
      default: "tear-shaped",
    }),
    prostatePointsPerSecond: number("Its points a second", 1, 100, 25),
    prostateMinDistance: number("Width of the way back", 0.3, 0.9, 0.5),
    prostateRestLevel: share("Its level at rest", 0.7),
    prostateVolumeFactor: number("Its volume is steadier by (×)", 1, 3, 1.5),
    prostateInverted: booleanOption({ label: "From the inverted strokes", default: true }),
  },
  "Electrodes (e1 to e4)": {
    e1: curve("Curve of e1", "linear"),
    e1Points: points("e1"),
    e2: curve("Curve of e2", "ease-in"),
    e2Points: points("e2"),
    e3: curve("Curve of e3", "ease-out"),
    e3Points: points("e3"),
    e4: curve("Curve of e4", "bell-curve"),
    e4Points: points("e4"),
  },
};

type Intersection<U> = (U extends unknown ? (part: U) => void : never) extends
  (all: infer I) => void ? I : never;
type Grouped = Intersection<typeof SETTING_GROUPS[keyof typeof SETTING_GROUPS]>;

export const RESTIM_OPTIONS = {
  outputs: textOption({
    label: "Files to make",
    default: OUTPUTS.filter((suffix) => suffix !== "speed").join(),
    maxLength: 400,
    expects: `a list of one or more of ${OUTPUTS.join(", ")}`,
    isValid: (text) =>
      suffixesIn(text).length > 0 &&
      suffixesIn(text).every((word) => OUTPUTS.some((known) => known === word)),
  }),
  ...Object.assign({}, ...Object.values(SETTING_GROUPS)) as Grouped,
};

export type RestimSettings = Values<typeof RESTIM_OPTIONS>;

/** A lower threshold reaches the full radius sooner, so it is wider. */
export const THRESHOLD_PRESETS = [[10, "Widest"], [30, "Wide"], [50, "Balanced"], [70, "Narrow"], [
  90,
  "Narrowest",
]] as const;

/** Throws when settings that are each valid do not go together. */
export function checkSettings(settings: RestimSettings): void {
  for (const name of ["pulseFrequency", "pulseWidth", "pulseRise"] as const) {
    const [low, high] = wholeLimits(settings[`${name}Min`], settings[`${name}Max`]);
    if (low > high) {
      throw new InputError(
        "invalid_parameter",
        `${name}Min must be below ${name}Max, with a multiple of 0.01 between them.`,
      );
    }
  }
}

/** `changes` on top of `base`. Choosing a preset curve takes away the points that would hide it. */
export function mergeTexts(
  base: Record<string, string> = {},
  changes: Record<string, string>,
): Record<string, string> {
  const kept = Object.entries(base).filter(([name]) =>
    !(name.endsWith("Points") && name.slice(0, 2) in changes)
  );
  return { ...Object.fromEntries(kept), ...changes };
}

/** Throws at a field that is neither a setting nor one of `others`: a misspelt limit must not pass. */
export function checkSettingNames(fields: URLSearchParams, others: readonly string[]): void {
  const unknown = [...fields].filter(([name]) =>
    !others.includes(name) && !Object.hasOwn(RESTIM_OPTIONS, name)
  );
  parseOptions(RESTIM_OPTIONS, unknown);
}

/** The settings in a form or a query. Its `outputs` may come as one field for each. */
export function settingTexts(fields: URLSearchParams): Record<string, string> {
  const given = [...fields].filter(([name, text]) => text && Object.hasOwn(RESTIM_OPTIONS, name));
  const outputs = suffixesIn(fields.getAll("outputs").join()).join();
  return { ...Object.fromEntries(given), ...fields.has("outputs") && { outputs } };
}
