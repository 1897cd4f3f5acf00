import * as v from "valibot";
import { recall, remember } from "../dom/storage.ts";
import type { Preset } from "../../script/steps/presets.ts";

const SCHEMA = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(v.object({ label: v.string(), steps: v.array(v.string()) })),
);

/** The presets saved in this browser. */
export function savedPresets(): Preset[] {
  return v.parse(v.fallback(SCHEMA, []), recall("presets"));
}

/** Saves `steps` under `label`, or deletes that preset without them. Gives all that are saved. */
export function savePreset(label: string, steps?: readonly string[]): Preset[] {
  const presets = savedPresets().filter((preset) => preset.label !== label);
  if (steps) presets.push({ label, steps });
  remember("presets", JSON.stringify(presets));
  return presets;
}
