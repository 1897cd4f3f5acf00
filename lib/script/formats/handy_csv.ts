import { cleanActions } from "../model/clean_actions.ts";
import { InputError } from "../model/input_error.ts";
import type { Action } from "../model/types.ts";
import { quoted } from "../model/wording.ts";
import type { Format } from "./format.ts";
import { lookLikeSeconds } from "./look_like_seconds.ts";
import { allButMainAxis } from "./losses.ts";
import { decimal, wholeNumbers } from "./text/parse_table.ts";
import type { Source } from "./text/source.ts";
import { findTimeAndPosition, namesMs, timeAndPosition } from "./time_and_position.ts";
import { FIRST_LINE, writeHandyCsv } from "./write_handy_csv.ts";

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
    if (!positions) return false;
    const { cellInDoubt } = readRows(source);
    if (cellInDoubt) throw secondsRefusal(cellInDoubt);
    return true;
  },
  read(source, warn) {
    const { rows, cellInDoubt } = readRows(source);
    if (cellInDoubt) {
      // Choosing this format settles the doubt, unless hardly a move would outlast the rounding.
      if (isCrowdedWithFractions(rows)) throw secondsRefusal(cellInDoubt);
      warn(
        `Times such as ${quoted(cellInDoubt)} look like seconds, but were read as milliseconds.`,
      );
    }
    const actions = cleanActions(rows, warn);
    if (actions.length && actions.every(({ pos }) => pos <= 9)) {
      warn(
        'No position is above 9, as happens when a spreadsheet takes "480,90" for one number ' +
          'and saves it as "480,9". If that happened, use the original file.',
      );
    }
    return { actions };
  },
  holds: "The main axis",
  loses: allButMainAxis,
  write: ({ actions }) => new TextDecoder().decode(writeHandyCsv(actions)),
};

/** The rows in ms, and a time to quote when nothing names their unit and they look like seconds. */
function readRows(source: Source): { rows: Action[]; cellInDoubt?: string } {
  const { times, positions, timeName } = timeAndPosition(source.table());
  const inSeconds = /(^|[^a-z])(s|secs?|seconds?)($|[^a-z])/.test(timeName);
  const timesMs = inSeconds
    ? times.map((cell) => Math.round(1000 * decimal(cell)))
    : wholeNumbers(times);
  const rows = timesMs.map((at, i) => ({ at, pos: decimal(positions[i]) }));
  const fraction = timesMs.findIndex((at) => at % 1 > 0);
  const isOurs = fraction < 0 && source.text.startsWith(FIRST_LINE);
  if (inSeconds || namesMs(timeName) || isOurs || !lookLikeSeconds(rows)) return { rows };
  return { rows, cellInDoubt: times[fraction < 0 ? timesMs.findIndex(Boolean) : fraction] };
}

/** Whether some times have fractions, and the rows are under 10 ms apart on average. */
function isCrowdedWithFractions(rows: readonly Action[]): boolean {
  const times = rows.map(({ at }) => at).filter(Number.isFinite);
  const span = Math.abs(times.at(-1)! - times[0]);
  return times.some((at) => at % 1 > 0) && span < 10 * (times.length - 1);
}

function secondsRefusal(cell: string): InputError {
  return new InputError(
    "ambiguous_format",
    `Times such as ${quoted(cell)} look like seconds, but Handy CSV counts ` +
      `milliseconds. Name the columns in a first row: "seconds" or "ms", then "position".`,
  );
}
