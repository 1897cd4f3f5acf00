import type { Action } from "../model/types.ts";
import type { Hit } from "./check.ts";

/** A longer move is a pause, which ends a stretch. */
const PAUSE_MS = 3000;
/** With less travel than this for each unit of its range, a stretch is a drift and not strokes. */
const FEWEST_STROKES = 10;

/** The lowest and the highest position of some actions. */
export interface Range {
  low: number;
  high: number;
}

export function rangeOf(actions: readonly Action[]): Range {
  return {
    low: actions.reduce((low, { pos }) => Math.min(low, pos), 100),
    high: actions.reduce((high, { pos }) => Math.max(high, pos), 0),
  };
}

/** The stretches of strokes without a pause that last `shortestMs`, and whose range `fits`. */
export function findStretches(
  actions: readonly Action[],
  shortestMs: number,
  fits: (low: number, high: number) => boolean,
): Hit[] {
  const hits: Hit[] = [];
  let first = 0;
  while (first < actions.length) {
    let low = actions[first].pos;
    let high = low;
    let travel = 0;
    let last = first;
    for (; last + 1 < actions.length; last++) {
      const { at, pos } = actions[last + 1];
      if (at - actions[last].at > PAUSE_MS) break;
      if (!fits(Math.min(low, pos), Math.max(high, pos))) break;
      low = Math.min(low, pos);
      high = Math.max(high, pos);
      travel += Math.abs(pos - actions[last].pos);
    }
    const hasStrokes = high > low && travel >= FEWEST_STROKES * (high - low);
    if (hasStrokes && actions[last].at - actions[first].at >= shortestMs) {
      hits.push({ first, last });
    }
    first = last + 1;
  }
  return hits;
}
