import { positionAt } from "../../lib/script/model/position.ts";
import { parseOptions } from "../../lib/script/options/options.ts";
import { outputMaker } from "../../lib/script/restim/make_outputs.ts";
import { RESTIM_OPTIONS } from "../../lib/script/restim/settings.ts";
import { writeOutput } from "../../lib/script/restim/write_output.ts";

export function restimSettings(options: string | object = "") {
  return parseOptions(RESTIM_OPTIONS, new URLSearchParams(options));
}

/** Gives the actions of any output, as read back from its file. */
export function restim(actions, options: string | object = "", speed?) {
  const make = outputMaker(actions, restimSettings(options), speed);
  return (suffix: string) =>
    JSON.parse(new TextDecoder().decode(writeOutput(make(suffix), ""))).actions;
}

/** How far each point of a reference is from our curve at its time. */
export function differences({ at, pos }, actions): number[] {
  return at.map((timeMs, i) => Math.abs(positionAt(actions, timeMs) - pos[i]));
}
