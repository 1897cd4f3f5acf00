import { cleanActions } from "../model/clean_actions.ts";
import { InputError } from "../model/input_error.ts";
import { counted } from "../model/wording.ts";
import type { Format } from "./format.ts";
import { lookLikeSeconds } from "./look_like_seconds.ts";
import { decimal, parseTable, type Table } from "./text/parse_table.ts";
import type { Source } from "./text/source.ts";
import { namesMs } from "./time_and_position.ts";
import { FIRST_LINE } from "./write_handy_csv.ts";

/** Beats come closer together than this many seconds; Handy rows come further apart in ms. */
const USUAL_GAP = 10;
/** A header with this cell belongs to a table that has lost a column, and not to a list of beats. */
const POSITION_HEADER = /(^|[,;\t|]) *"?(pos|position|value)"? *([,;\t|]|$)/im;

/** One time in seconds on each line. The beats go to the bottom and the top in turn. */
export const beats: Format = {
  name: "beats",
  label: "Beat list",
  extensions: ["beats", "txt"],
  mediaType: "text/plain",
  detect(source) {
    const { delimiter, header, columns } = source.table();
    if (!columns.length || columns[0].length < 2 || columns.length > 2) return false;
    const close = isClose(columns[0].map(decimal));
    if (delimiter !== "\n" && delimiter !== ",") return false;
    if (columns.length === 2) {
      if (header.length || source.text.startsWith(FIRST_LINE)) return false;
      const rows = columns[0].map((cell, i) => ({
        at: decimal(cell),
        pos: decimal(columns[1][i]),
      }));
      return (close || lookLikeSeconds(rows)) && hasDecimalCommas(source);
    }
    if (POSITION_HEADER.test(source.text.slice(0, 1000))) return false;
    if (close || namesMs(header[0]) || source.extension === "beats") return true;
    throw new InputError(
      "ambiguous_format",
      "One column of numbers can be a beat list, but these are far apart for seconds. If they " +
        'are milliseconds, put "ms" in a first row; otherwise choose the format beats.',
    );
  },
  read(source, warn) {
    const { header, columns: [cells = []] } = oneColumn(source);
    const scale = namesMs(header[0]) ? 1 : 1000;
    const entries = cells.map((cell) => ({ at: Math.round(scale * decimal(cell)), pos: 0 }));
    const actions = cleanActions(entries, warn).map(({ at }, i) => ({ at, pos: i % 2 * 100 }));
    warn(`Read ${counted(actions.length, "beat")}, and gave them the bottom and the top in turn.`);
    return { actions };
  },
};

function isClose(numbers: number[]): boolean {
  const known = numbers.filter(Number.isFinite);
  return Math.abs(known[known.length - 1] - known[0]) < USUAL_GAP * (known.length - 1);
}

function oneColumn(source: Source): Table {
  const table = source.table();
  return table.delimiter === "," && !/^"/m.test(source.text) ? parseTable(source.text, []) : table;
}

/** `1,25` is a beat at 1.25 s, or position 25 at 1 ms. */
function hasDecimalCommas(source: Source): boolean {
  const { columns } = oneColumn(source);
  const times = columns.length === 1 ? columns[0].map(decimal) : [];
  if (times.length < 2 || !times.every((time, i) => !i || time > times[i - 1])) return false;
  const [whole, fractions] = source.table().columns;
  const noPositions = fractions.some((cell) => /^0\d/.test(cell) || cell === "") ||
    fractions.every((cell) => cell.length === 3);
  if (noPositions || source.extension === "beats") return true;
  if (source.extension !== "txt" && new Set(whole).size === whole.length) return false;
  throw new InputError(
    "ambiguous_format",
    `A line such as "${whole[0]},${fractions[0]}" can be a beat in seconds with a decimal comma, ` +
      "or a time in ms and a position. Choose the format to read it as: beats or csv.",
  );
}
