import { InputError } from "../model/input_error.ts";
import { LIMITS } from "../model/limits.ts";
import { type Feedback, fieldFeedback } from "./field_feedback.ts";
import {
  booleanOption,
  choiceOption,
  numberOption,
  parseOption,
  pickOptions,
  textOption,
} from "./options.ts";

const bound = (label: string, initial: number) =>
  numberOption({ label, min: 0, max: 1e9, default: initial });

export const QUERY_OPTIONS = {
  q: textOption({ label: "Search", default: "", maxLength: LIMITS.searchLength }),
  minMinutes: bound("At least (minutes)", 0),
  maxMinutes: bound("At most (minutes)", Infinity),
  minSpeed: bound("Average speed from", 0),
  maxSpeed: bound("Average speed up to", Infinity),
  sort: choiceOption({
    label: "Sort by",
    choices: { newest: "Date added", title: "Title", duration: "Length", speed: "Speed" },
    default: "newest",
  }),
  order: choiceOption({
    label: "Order",
    choices: { usual: "Usual", asc: "Ascending", desc: "Descending" },
    default: "usual",
  }),
};
/** Every name that `parseQuery` reads. */
export const QUERY_PARAMETERS = {
  single: [...Object.keys(QUERY_OPTIONS), "multiAxis", "cursor"],
  lists: ["tag"],
};
const MULTI_AXIS = booleanOption({ label: "Multi-axis", default: false });
const MAX_TAGS = 10;

/** The filters that are typed as numbers. */
export const RANGES = ["minMinutes", "maxMinutes", "minSpeed", "maxSpeed"] as const;

/** What the field of one such filter says. An empty one sets no bound. */
export function rangeFeedback(fields: URLSearchParams, name: typeof RANGES[number]): Feedback {
  const text = fields.get(name);
  return text ? fieldFeedback(QUERY_OPTIONS[name], text) : {};
}

/** The rest of a query. A form shows the ranges as they were typed, and they may be invalid. */
export function withoutRanges(fields: URLSearchParams): URLSearchParams {
  const others = new URLSearchParams(fields);
  for (const name of RANGES) others.delete(name);
  return others;
}

/** Whether a page has to show its search form with an error, and no results. */
export function hasInvalidRange(fields: URLSearchParams): boolean {
  return RANGES.some((name) => rangeFeedback(fields, name).error);
}

export type Sort = keyof typeof QUERY_OPTIONS.sort.choices;

/** Which entries to list, and from where. */
export interface Query
  extends Record<"minMinutes" | "maxMinutes" | "minSpeed" | "maxSpeed", number> {
  q: string;
  /** An entry must have them all. */
  tags: string[];
  /** Undefined takes both kinds. */
  multiAxis?: boolean;
  sort: Sort;
  order: "asc" | "desc";
  /** The sort value and the `seq` of the last entry of the page before. */
  after?: [value: string | number, seq: number];
}

/** Reads the catalog's parameters. Titles go from A to Z unless told otherwise, and the rest down. */
export function parseQuery(fields: URLSearchParams): Query {
  const { sort, order: wanted, ...filters } = pickOptions(QUERY_OPTIONS, fields);
  const order = wanted !== "usual" ? wanted : sort === "title" ? "asc" : "desc";
  const [multiAxis, cursor] = [fields.get("multiAxis"), fields.get("cursor")];
  const tags = [...new Set(fields.getAll("tag").filter((tag) => tag.trim()))];
  if (tags.length > MAX_TAGS) {
    throw new InputError("invalid_parameter", `Filter by ${MAX_TAGS} tags at most.`);
  }
  return {
    ...filters,
    ...{ tags, sort, order },
    multiAxis: multiAxis ? parseOption("multiAxis", MULTI_AXIS, multiAxis) : undefined,
    after: cursor ? parseCursor(cursor, sort, order) : undefined,
  };
}

/** The `cursor` of the page that follows an entry. */
export function cursorAfter({ sort, order }: Query, value: string | number, seq: number): string {
  const bytes = new TextEncoder().encode(JSON.stringify([sort, order, value, seq]));
  return bytes.toBase64({ alphabet: "base64url", omitPadding: true });
}

function parseCursor(cursor: string, sort: Sort, order: string): Query["after"] {
  const isWhole = (value: unknown): boolean =>
    Number.isInteger(value) && Math.abs(value as number) < 2 ** 31;
  try {
    const json = new TextDecoder().decode(Uint8Array.fromBase64(cursor, { alphabet: "base64url" }));
    const [itsSort, itsOrder, value, seq] = JSON.parse(json);
    const fits = sort === "title"
      ? typeof value === "string" && !value.includes("\0")
      : sort === "speed"
      ? Number.isFinite(value)
      : isWhole(value);
    if (itsSort === sort && itsOrder === order && fits && isWhole(seq)) return [value, seq];
  } catch { /* Refused below. */ }
  throw new InputError(
    "invalid_parameter",
    "The cursor is not one that this catalog gave for this order.",
  );
}
