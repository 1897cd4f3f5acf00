import { checkLength } from "../model/limits.ts";
import { isTurn } from "../model/turns.ts";
import type { Action } from "../model/types.ts";
import { type Lane, nearestIndex, replaceSpan } from "./lane.ts";

/** `actions` with the first of them at `startMs`. */
export function startingAt(actions: readonly Action[], startMs: number): Action[] {
  return actions.map((action) => ({ ...action, at: action.at - actions[0].at + startMs }));
}

/** Puts `copied` in at their own times, in place of whatever lay in their span. */
export function paste(lane: Lane, copied: readonly Action[]): Lane {
  if (!copied.length) return lane;
  const endMs = copied.at(-1)!.at;
  checkLength(endMs);
  return replaceSpan(lane, copied[0].at, endMs, copied);
}

/**
 * What continues the pattern at `timeMs`: the stroke before the one that ends at the nearest
 * action, since that goes the other way. An action within `reachMs` stands in for its first point.
 */
export function nextStroke(actions: readonly Action[], timeMs: number, reachMs = 0): Action[] {
  const nearest = nearestIndex(actions, timeMs);
  const turnBefore = (index: number): number => {
    let turn = index - 1;
    while (turn > 0 && !isTurn(actions, turn)) turn--;
    return turn;
  };
  const last = turnBefore(nearest);
  if (last < 1) return [];
  const stroke = actions.slice(turnBefore(last), last + 1);
  const isOnAction = Math.abs(actions[nearest].at - timeMs) <= reachMs;
  return isOnAction ? startingAt(stroke, actions[nearest].at).slice(1) : startingAt(stroke, timeMs);
}
