import { axisId, MAIN_AXIS } from "../model/axes.ts";
import { InputError } from "../model/input_error.ts";
import type { Funscript } from "../model/types.ts";
import { quoted } from "../model/wording.ts";
import { isFields } from "./text/fields.ts";
import type { Format } from "./format.ts";
import { axesLost } from "./losses.ts";
import { readFunscript } from "./read_funscript.ts";

const FILE = { extensions: ["funscript", "json"], mediaType: "application/prs.funscript+json" };

/** Funscript JSON. It reads every layout, and writes the one that suits the script. */
export const funscript = {
  ...FILE,
  name: "funscript",
  label: "Funscript",
  detect: (source) => source.json() !== undefined,
  read(source, warn) {
    const json = source.json();
    if (Array.isArray(json)) return readFunscript({ actions: json }, warn);
    if (isFields(json)) return readFunscript(json, warn);
    throw new InputError("unknown_format", 'The file is not JSON, which starts with "{".');
  },
  holds: "Everything, in the layout that most players read",
  loses: () => [],
  write: (script) => writeFunscript(script, layoutOf(script)),
} satisfies Format;

/** The layouts to write on request. */
export const funscriptLayouts: readonly Format[] = [
  {
    ...FILE,
    name: "funscript-1.0",
    label: "Funscript 1.0",
    holds: "The main axis and the metadata",
    loses: ({ channels = {} }) => axesLost(Object.keys(channels)),
    write: (script) => writeFunscript(script, "1.0"),
  },
  {
    ...FILE,
    name: "funscript-1.1",
    label: "Funscript 1.1",
    holds: "The metadata and the usual axes",
    loses: (script) => axesLost(unusualAxes(script)),
    write: (script) => writeFunscript(script, "1.1"),
  },
  {
    ...FILE,
    name: "funscript-2.0",
    label: "Funscript 2.0",
    holds: "Everything, for recent players",
    loses: () => [],
    write: (script) => writeFunscript(script, "2.0"),
  },
  {
    ...FILE,
    name: "siblings",
    label: "Funscript files, one for each axis (zip)",
    holds: "Everything, as clip.funscript, clip.twist.funscript and so on",
    loses: (script) =>
      unusualAxes(script).map((name) =>
        `Players will not take the file of ${quoted(name)} for an extra axis.`
      ),
    filePerAxis: true,
    write: (script) => writeFunscript(script, "1.0"),
  },
];

type Layout = "1.0" | "1.1" | "2.0";

/** The extra axes that neither a 1.1 id nor a file suffix can name. */
function unusualAxes({ channels = {} }: Funscript): string[] {
  return Object.keys(channels).filter((name) => name === MAIN_AXIS || !axisId(name));
}

/** More players read 1.1 than 2.0, but 1.1 can only name the usual extra axes. */
function layoutOf(script: Funscript): Layout {
  if (!Object.keys(script.channels ?? {}).length) return "1.0";
  return unusualAxes(script).length || script.version === "2.0" ? "2.0" : "1.1";
}

function writeFunscript(script: Funscript, layout: Layout): string {
  const { version: _version, actions, channels = {}, metadata = {}, ...rest } = script;
  const { durationMs: _durationMs, averageIntensity: _averageIntensity, ...stated } = metadata;
  const unusual = unusualAxes(script);
  const axes = Object.entries(channels).filter(([name]) => !unusual.includes(name))
    .map(([name, axis]) => ({ ...axis, id: axisId(name) }));
  return JSON.stringify({
    version: layout,
    ...rest,
    metadata: stated,
    actions,
    ...(layout === "1.1" && { axes }),
    ...(layout === "2.0" && { channels }),
  });
}
