import { axisId, MAIN_AXIS } from "../funscript/axes.ts";
import { InputError } from "../funscript/input_error.ts";
import type { Funscript } from "../funscript/types.ts";
import { isFields } from "./fields.ts";
import type { Format } from "./format.ts";
import { readFunscript } from "./read_funscript.ts";

/** Funscript JSON. It reads every layout, and writes the one that suits the script. */
export const funscript = {
  name: "funscript",
  label: "Funscript",
  extensions: ["funscript", "json"],
  mediaType: "application/prs.funscript+json",
  detect: (source) => isFields(source.json()),
  read(source, warn) {
    const json = source.json();
    if (isFields(json)) return readFunscript(json, warn);
    throw new InputError("unknown_format", "The file is not JSON with an object at the top.");
  },
  write: (script) => writeFunscript(script, layoutOf(script)),
} satisfies Format;

type Layout = "1.0" | "1.1" | "2.0";

/** More players read 1.1 than 2.0, but 1.1 can only name the usual extra axes. */
function layoutOf({ channels = {}, version }: Funscript): Layout {
  const names = Object.keys(channels);
  if (!names.length) return "1.0";
  const usual = names.every((name) => name !== MAIN_AXIS && axisId(name));
  return usual && version !== "2.0" ? "1.1" : "2.0";
}

function writeFunscript(script: Funscript, layout: Layout): string {
  const { version: _version, actions, channels = {}, metadata = {}, ...rest } = script;
  const { durationMs: _durationMs, averageIntensity: _averageIntensity, ...stated } = metadata;
  const axes = Object.entries(channels).map(([name, axis]) => ({ ...axis, id: axisId(name) }));
  return JSON.stringify({
    version: layout,
    ...rest,
    metadata: stated,
    actions,
    ...(layout === "1.1" && { axes }),
    ...(layout === "2.0" && { channels }),
  });
}
