import { clamp } from "../model/clamp.ts";
import { cleanActions } from "../model/clean_actions.ts";
import { InputError } from "../model/input_error.ts";
import { checkActionCount } from "../model/limits.ts";
import { retimeActions } from "../model/retime.ts";
import type { Action } from "../model/types.ts";
import { counted } from "../model/wording.ts";
import type { Format } from "./format.ts";
import { allButMainAxis } from "./losses.ts";
import { decimal, type Table, wholeNumbers } from "./text/parse_table.ts";
import { namesMs } from "./time_and_position.ts";

/** The full travel takes this long at speed 1, and less by speed to the power of 1 / 1.21. */
const SLOWEST_MS = 6658;
const EXPONENT = 1.21;
const TICK_MS = 100;
const PARKING_SPEED = 10;

/** `tenths of a second,position 0-200,speed 0-100`. A row starts a move; the piston starts at 200. */
export const vorzePiston: Format = {
  name: "vorze",
  label: "Vorze piston CSV",
  extensions: ["csv"],
  mediaType: "text/csv",
  detect(source) {
    const { header, columns } = source.table();
    if (columns.length !== 3) return false;
    if (header.length && (!header.some(isSpeed) || header.some(namesMs))) {
      return false;
    }
    const rows = commands(source.table());
    const fitting = rows.filter(({ to, speed }) => to >= 0 && to <= 100 && speed <= 100);
    // A second column of nothing but 0 and 1 is a direction of rotation.
    if (fitting.length < 0.8 * rows.length || !rows.some(({ to }) => to > 0.5)) return false;
    // Moves that are over five seconds apart on average are more likely times in ms.
    const isBrisk = !(Math.abs(rows.at(-1)!.at - rows[0].at) > 5000 * (rows.length - 1));
    if ((!header.length && isBrisk) || rows.some(({ to }) => to > 50)) return true;
    throw new InputError(
      "ambiguous_format",
      "Three columns of numbers can be Vorze piston CSV (tenths of a second) or Handy CSV " +
        "(milliseconds). Choose the format to read it as: vorze or csv.",
    );
  },
  read(source, warn) {
    const all = commands(source.table());
    const rows = all.filter(({ at, to, speed }) => Number.isFinite(at + to + speed))
      .sort((a, b) => a.at - b.at);
    const skipped = all.length - rows.length;
    if (skipped) warn(`Skipped ${counted(skipped, "row")} without three numbers.`);
    const actions: Action[] = [];
    let pos = 100;
    rows.forEach(({ at, to, speed }, i) => {
      const nextAt = rows[i + 1]?.at ?? Infinity;
      const moveMs = speed > 0
        ? SLOWEST_MS * speed ** (-1 / EXPONENT) * Math.abs(to - pos) / 100
        : 0;
      if (nextAt > at) actions.push({ at, pos });
      if (speed > 0) pos = Math.round(to);
      const endAt = Math.round(at + moveMs);
      if (endAt > at && endAt < nextAt - TICK_MS) actions.push({ at: endAt, pos });
      checkActionCount(actions.length);
    });
    return { actions: cleanActions(actions, warn) };
  },
  holds: "The main axis, to a tenth of a second",
  loses: (script) => [
    ...allButMainAxis(script),
    "Rounds times to 0.1 s and speeds to 100 steps, so a very slow move ends early.",
  ],
  write({ actions }) {
    const ticks = retimeActions(actions, (at) => at / TICK_MS);
    const rows = [`0,${2 * (ticks[0]?.pos ?? 100)},${PARKING_SPEED}\n`];
    for (let i = 1; i < ticks.length; i++) {
      const from = ticks[i - 1];
      const to = ticks[i];
      if (from.pos === to.pos) continue;
      const fullMs = TICK_MS * (to.at - from.at) * 100 / Math.abs(to.pos - from.pos);
      const speed = clamp(Math.round((fullMs / SLOWEST_MS) ** -EXPONENT), 1, 100);
      rows.push(`${from.at},${2 * to.pos},${speed}\n`);
    }
    return rows.join("");
  },
};

function isSpeed(name: string): boolean {
  return /^(speed|spd)/.test(name);
}

/** The rows, with times in ms and positions from 0 to 100. */
function commands({ header, columns }: Table): { at: number; to: number; speed: number }[] {
  if (columns.length !== 3) {
    const message =
      `Vorze piston CSV has three columns of numbers, but this has ${columns.length}.`;
    throw new InputError("unknown_format", message);
  }
  const named = [header.findIndex((name) => /^pos/.test(name)), header.findIndex(isSpeed)];
  const [position, speed] = named.includes(-1) ? [1, 2] : named;
  return wholeNumbers(columns[3 - position - speed]).map((ticks, i) => ({
    at: Math.round(TICK_MS * ticks),
    to: decimal(columns[position][i]) / 2,
    speed: decimal(columns[speed][i]),
  }));
}
