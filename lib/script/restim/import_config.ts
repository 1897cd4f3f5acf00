import { decodeText } from "../formats/text/decode_text.ts";
import { type Fields, isFields } from "../formats/text/fields.ts";
import { parseJson } from "../formats/text/parse_json.ts";
import type { ScriptFile } from "../files/sibling_axes.ts";
import { InputError, naming } from "../model/input_error.ts";
import { checkFileSize } from "../model/limits.ts";
import { cut } from "../model/wording.ts";
import { parseOption } from "../options/options.ts";
import { RESTIM_OPTIONS, type RestimSettings } from "./settings.ts";

type Name = keyof RestimSettings;

/** The desktop tool's name for each setting. */
const NAMES: Record<string, Name> = {
  speed_window_size: "speedWindow",
  algorithm: "algorithm",
  points_per_second: "pointsPerSecond",
  min_distance_from_center: "minDistance",
  speed_threshold_percent: "speedThreshold",
  direction_change_probability: "flipChance",
  rest_level: "restLevel",
  ramp_up_duration_after_rest: "wakeSeconds",
  ramp_percent_per_hour: "rampPerHour",
  volume_ramp_combine_ratio: "volumeRatio",
  normalize_volume: "normalizeVolume",
  prostate_volume_multiplier: "prostateVolumeFactor",
  prostate_rest_level: "prostateRestLevel",
  generate_from_inverted: "prostateInverted",
  frequency_ramp_combine_ratio: "frequencyRatio",
  pulse_frequency_combine_ratio: "pulseFrequencyRatio",
  pulse_freq_min: "pulseFrequencyMin",
  pulse_freq_max: "pulseFrequencyMax",
  pulse_width_min: "pulseWidthMin",
  pulse_width_max: "pulseWidthMax",
  pulse_width_combine_ratio: "pulseWidthRatio",
  pulse_rise_min: "pulseRiseMin",
  pulse_rise_max: "pulseRiseMax",
  pulse_rise_combine_ratio: "pulseRiseRatio",
  rdp_epsilon: "simplify",
};

/** These names mean something else inside the prostate's section. */
const PROSTATE_NAMES: Record<string, Name> = {
  algorithm: "prostateAlgorithm",
  points_per_second: "prostatePointsPerSecond",
  min_distance_from_center: "prostateMinDistance",
};

export interface ImportedConfig {
  /** Our settings, as a form or a link has them. */
  texts: Record<string, string>;
  notes: string[];
}

/** Reads the `config.json` of funscript-tools. Names count, and not the sections they stand in. */
export function importConfig({ name: fileName, bytes }: ScriptFile): ImportedConfig {
  checkFileSize(fileName, bytes.length);
  const json = naming(fileName, () => parseJson(decodeText(bytes, () => {})));
  const texts: Record<string, string> = {};
  const notes: string[] = [];
  const ignored = new Set<string>();
  for (const [path, key, value] of isFields(json) ? leaves(json, "") : []) {
    const name = nameFor(path, key);
    if (!name) {
      ignored.add(key);
      continue;
    }
    texts[name] = String(
      naming(fileName, () => parseOption(key, RESTIM_OPTIONS[name], textFor(name, value))),
    );
  }
  if (!Object.keys(texts).length) {
    throw new InputError(
      "unknown_format",
      `${fileName}: Found no settings of funscript-tools in it.`,
    );
  }
  if (ignored.size) {
    notes.push(`Ignored what has no counterpart here: ${cut([...ignored].join(", "), 1500)}.`);
  }
  return { texts, notes };
}

function* leaves(
  fields: Fields,
  path: string,
): Generator<[path: string, key: string, value: unknown]> {
  for (const [written, value] of Object.entries(fields)) {
    const key = written.trim().toLowerCase();
    if (isFields(value)) yield* leaves(value, `${path}/${key}`);
    else yield [path, key, value];
  }
}

function nameFor(path: string, key: string): Name | undefined {
  const electrode = /\/(e[1-4])(\/|$)/.exec(path)?.[1];
  if (electrode) return key === "control_points" ? `${electrode}Points` as Name : undefined;
  const names = path.includes("prostate") ? { ...NAMES, ...PROSTATE_NAMES } : NAMES;
  return Object.hasOwn(names, key) ? names[key] : undefined;
}

function textFor(name: Name, value: unknown): string {
  if (Array.isArray(value)) return value.map((point) => [point].flat().join(":")).join(" ");
  // The desktop tool's tolerance is a share of the range, and ours is in units.
  return name === "simplify" && value !== null && Number.isFinite(Number(value))
    ? String(Number((100 * Number(value)).toPrecision(12)))
    : String(value);
}
