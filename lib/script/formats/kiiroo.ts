import { cleanActions, parseDecimal } from "../model/clean_actions.ts";
import { InputError } from "../model/input_error.ts";
import { checkActionCount } from "../model/limits.ts";
import { retimeActions } from "../model/retime.ts";
import type { Action } from "../model/types.ts";
import { isFields } from "./text/fields.ts";
import type { Format } from "./format.ts";
import { allButMainAxis } from "./losses.ts";
import type { Source } from "./text/source.ts";

/** Level 0 is the top and level 4 the bottom. */
const UNITS_PER_LEVEL = 25;

/** `{seconds:level,…}`, bare or in a JSON `text`; or `seconds,level;…` in an INI file. */
export const kiiroo: Format = {
  name: "kiiroo",
  label: "Kiiroo",
  extensions: ["kiiroo", "meta", "txt", "ini"],
  mediaType: "text/plain",
  detect: (source) => findEvents(source) !== undefined,
  read(source, warn) {
    const text = findEvents(source);
    if (text === undefined) {
      throw new InputError("unknown_format", "Found no Kiiroo events, such as {1.20:4,1.70:0}.");
    }
    // A time may have a decimal comma, so an event is cut at its last separator.
    const pattern = text.includes(":") ? /[^{}:]+(:[^,;}]*[,;]?)?/g : /[^;]+/g;
    const entries: Action[] = [];
    for (const [written] of text.matchAll(pattern)) {
      const event = written.replace(/["\s]|[,;]$/g, "");
      if (!event) continue;
      const cut = Math.max(event.lastIndexOf(":"), event.lastIndexOf(","));
      const [seconds, level] = [event.slice(0, Math.max(0, cut)), event.slice(cut + 1)].map(
        parseDecimal,
      );
      const at = Math.round(1000 * seconds);
      checkActionCount(entries.push({ at, pos: 100 - UNITS_PER_LEVEL * level }));
    }
    return { actions: cleanActions(entries, warn) };
  },
  holds: "The main axis, in five levels",
  loses: (
    script,
  ) => [...allButMainAxis(script), "Rounds positions to five levels and times to 10 ms."],
  write({ actions }) {
    const events = retimeActions(actions, (at) => at / 10)
      .map(({ at, pos }) =>
        `${(at / 100).toFixed(2)}:${Math.round((100 - pos) / UNITS_PER_LEVEL)}`
      );
    return `{${events.join(",")}}`;
  },
};

function findEvents(source: Source): string | undefined {
  if (isEventList(source.text)) return source.text;
  const json = source.json();
  if (json === undefined) return iniEvents(source.text);
  const isFunscript = isFields(json) &&
    Object.keys(json).some((key) => /^(actions|axes|channels)$/i.test(key.trim()));
  return isFunscript ? undefined : nestedEvents(json);
}

function isEventList(text: string): boolean {
  return /^\s*\{\s*"?-?[\d.,]+"?\s*:\s*"?\d/.test(text) && !text.includes("[");
}

function nestedEvents(json: unknown): string | undefined {
  if (typeof json !== "object" || json === null) return undefined;
  for (const [key, value] of Object.entries(json)) {
    const isText = key.toLowerCase() === "text" && typeof value === "string" && isEventList(value);
    const found = isText ? value : nestedEvents(value);
    if (found) return found;
  }
}

function iniEvents(text: string): string | undefined {
  const start = text.search(/\[kiiroo\]/i);
  if (start < 0) return undefined;
  const value = (key: string): string | undefined =>
    new RegExp(`^[ \\t]*${key}[ \\t]*=(.*\\d.*)`, "im").exec(text.slice(start))?.[1];
  return value("onyx") ?? value("pearl");
}
