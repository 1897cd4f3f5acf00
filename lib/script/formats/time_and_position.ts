import { InputError } from "../model/input_error.ts";
import type { Table } from "./text/parse_table.ts";

interface Columns {
  times: string[];
  positions: string[];
  /** What the header calls the times; empty without a header. */
  timeName: string;
}

const TIME = /^(at|t|ms|s)\b|time|sec/;
const POSITION = /^(pos|val|x$)/;

/** Whether the header is MultiFunPlayer's, where `position` is the place in the video. */
export function hasMfpHeader({ header }: Table): boolean {
  return header.toSorted().join() === "position,value";
}

/** Finds the two columns of a table: by their names where it has them, or else by their order. */
export function findTimeAndPosition(table: Table): Columns | undefined {
  const { header, columns } = table;
  const time = hasMfpHeader(table)
    ? header.indexOf("position")
    : header.findIndex((name) => TIME.test(name));
  const position = header.findIndex((name, i) => i !== time && POSITION.test(name));
  if (time >= 0 && position >= 0) {
    return { times: columns[time], positions: columns[position], timeName: header[time] };
  }
  if (columns.length !== 2) return undefined;
  const first = time === 1 || position === 0 ? 1 : 0;
  return { times: columns[first], positions: columns[1 - first], timeName: header[first] ?? "" };
}

/** As `findTimeAndPosition`, for a format that was chosen: of more columns it takes the first two. */
export function timeAndPosition(table: Table): Columns {
  const found = findTimeAndPosition(table) ??
    findTimeAndPosition({ ...table, columns: table.columns.slice(0, 2) });
  if (found) return found;
  throw new InputError(
    "unknown_format",
    `Expected two columns of numbers, time and position, but found ${table.columns.length}.`,
  );
}

/** Whether a column's name says that it counts milliseconds. */
export function namesMs(name = ""): boolean {
  return /(^|[^a-z])ms($|[^a-z])|milli/.test(name);
}
