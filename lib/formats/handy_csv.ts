import { cleanActions } from "../funscript/clean_actions.ts";
import { InputError } from "../funscript/input_error.ts";
import { quoted } from "../funscript/wording.ts";
import type { Format } from "./format.ts";
import { allButMainAxis } from "./losses.ts";
import { decimal, wholeNumbers } from "./parse_table.ts";
import { findTimeAndPosition, namesMs, timeAndPosition } from "./time_and_position.ts";
import { writeHandyCsv } from "./write_handy_csv.ts";

/** One `milliseconds,position` row for each action of the main axis. */
export const handyCsv: Format = {
  name: "csv",
  label: "Handy CSV",
  extensions: ["csv"],
  mediaType: "text/csv",
  detect(source) {
    const positions = findTimeAndPosition(source.table())?.positions;
    const isFraction = (cell: string): boolean => decimal(cell) % 1 > 0;
    if (positions?.every((cell) => !(decimal(cell) > 1)) && positions.some(isFraction)) {
      throw new InputError(
        "ambiguous_format",
        `Positions such as ${
          quoted(positions.find(isFraction)!)
        } look like shares from 0 to 1, but ` +
          "Handy CSV counts from 0 to 100. Choose the format to read it as: mfp-csv or csv.",
      );
    }
    return positions !== undefined;
  },
  read(source, warn) {
    const { times, positions, timeName } = timeAndPosition(source.table());
    const inSeconds = /(^|[^a-z])(s|secs?|seconds?)($|[^a-z])/.test(timeName);
    const timesMs = inSeconds
      ? times.map((cell) => Math.round(1000 * decimal(cell)))
      : wholeNumbers(times);
    if (!namesMs(timeName)) refuseSeconds(times, timesMs);
    const entries = timesMs.map((at, i) => ({ at, pos: decimal(positions[i]) }));
    return { actions: cleanActions(entries, warn) };
  },
  holds: "The main axis",
  loses: allButMainAxis,
  write: ({ actions }) => new TextDecoder().decode(writeHandyCsv(actions)),
};

/** No device moves every few ms, so fractions that close together are probably seconds. */
function refuseSeconds(cells: string[], timesMs: number[]): void {
  const fraction = timesMs.findIndex((at) => at % 1 > 0);
  const known = timesMs.filter(Number.isFinite);
  if (fraction < 0 || Math.abs(known.at(-1)! - known[0]) >= 10 * (known.length - 1)) return;
  throw new InputError(
    "ambiguous_format",
    `Times such as ${quoted(cells[fraction])} look like seconds, but Handy CSV counts ` +
      `milliseconds. Name the columns in a first row: "seconds" or "ms", then "position".`,
  );
}
