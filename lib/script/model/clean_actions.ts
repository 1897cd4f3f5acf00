import { clamp } from "./clamp.ts";
import { LIMITS } from "./limits.ts";
import type { Action, Warn } from "./types.ts";
import { counted } from "./wording.ts";

/**
 * Makes clean actions out of whatever a file or a step gave: whole numbers, positions within
 * 0-100, strictly increasing times within 24 hours. Each kind of repair gives one counted warning.
 * Actions that needed no repair may be shared with the input, and so may the whole array.
 */
export function cleanActions(entries: readonly unknown[], warn: Warn = () => {}): Action[] {
  if (isClean(entries)) return entries;

  const actions: Action[] = [];
  let skipped = 0;
  let rounded = 0;
  let clamped = 0;
  let early = 0;
  let late = 0;
  let disordered = 0;
  for (const entry of entries) {
    const rawAt = numberAt(entry, "at");
    const rawPos = numberAt(entry, "pos");
    // Adding 0 turns the -0 that Math.round gives for -0.4 into 0.
    const at = Math.round(rawAt) + 0;
    const pos = Math.round(rawPos) + 0;
    if (!Number.isFinite(at) || !Number.isFinite(pos)) skipped++;
    else if (at < 0) early++;
    else if (at > LIMITS.timeMs) late++;
    else {
      if (at !== rawAt || pos !== rawPos) rounded++;
      if (pos < 0 || pos > 100) clamped++;
      if (actions.length && at < actions[actions.length - 1].at) disordered++;
      actions.push({ at, pos: clamp(pos, 0, 100) });
    }
  }
  if (disordered) actions.sort((a, b) => a.at - b.at);
  const distinct = actions.filter((action, i) => i === 0 || action.at !== actions[i - 1].at);
  const repeated = actions.length - distinct.length;

  if (skipped) {
    warn(`Skipped ${counted(skipped, "entry", "entries")} without a numeric time and position.`);
  }
  if (early) warn(`Dropped ${counted(early, "action")} with a negative time.`);
  if (late) warn(`Dropped ${counted(late, "action")} past 24 hours.`);
  if (rounded) warn(`Rounded ${counted(rounded, "action")} to whole numbers.`);
  if (clamped) warn(`Clamped ${counted(clamped, "position")} to the range 0-100.`);
  if (disordered) warn(`Sorted by time: found ${counted(disordered, "action")} out of order.`);
  if (repeated) {
    warn(`Dropped ${counted(repeated, "action")} with a duplicate time; the first was kept.`);
  }
  return distinct;
}

function isClean(entries: readonly unknown[]): entries is Action[] {
  let previousAt = -1;
  for (const entry of entries) {
    if (typeof entry !== "object" || entry === null) return false;
    const { at, pos } = entry as Action;
    if (!Number.isInteger(at) || !Number.isInteger(pos)) return false;
    if (at <= previousAt || pos < 0 || pos > 100) return false;
    if (Object.is(at, -0) || Object.is(pos, -0)) return false;
    previousAt = at;
  }
  return previousAt <= LIMITS.timeMs;
}

/** The number under `key` in any letter case, also when written as a string; otherwise NaN. */
export function numberAt(entry: unknown, key: string): number {
  if (typeof entry !== "object" || entry === null) return NaN;
  const fields = entry as Record<string, unknown>;
  const value = fields[key] ??
    Object.entries(fields).find(([name]) => name.trim().toLowerCase() === key)?.[1];
  if (typeof value === "number") return value;
  return typeof value === "string" ? parseDecimal(value) : NaN;
}

/** Reads a decimal number with a point or a comma; NaN for anything else, the empty text too. */
export function parseDecimal(text: string): number {
  const plain = text.trim().replace("−", "-").replace(",", ".");
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
