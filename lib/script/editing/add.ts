import { cleanActions } from "../model/clean_actions.ts";
import { checkLength } from "../model/limits.ts";
import { simplifyActions } from "../model/simplify_actions.ts";
import type { Action } from "../model/types.ts";
import { indexFrom, type Lane, nearestIndex, replaceSpan, timesOf } from "./lane.ts";

/** How far a recorded take may stray from the hand that made it, in units. */
const TAKE_TOLERANCE = 3;

/** Adds `action`. It replaces the nearest one, if that is at most `reachMs` away. */
export function addAction(lane: Lane, action: Action, reachMs = 0): Lane {
  checkLength(action.at);
  const nearest = lane.actions[nearestIndex(lane.actions, action.at)];
  const replacedMs = nearest && Math.abs(nearest.at - action.at) <= reachMs
    ? nearest.at
    : action.at;
  return replaceSpan(lane, replacedMs, replacedMs, [action]);
}

/** `pos` or its mirror image, whichever lies across the middle from the action before `at`. */
export function alternate(actions: readonly Action[], { at, pos }: Action, reachMs = 0): Action {
  const previous = actions[indexFrom(actions, at - reachMs) - 1];
  const onSameSide = previous && (previous.pos > 50) === (pos > 50);
  return { at, pos: onSameSide ? 100 - pos : pos };
}

/** Puts a simplified recording in place of what was in its time, and selects it. */
export function addTake(lane: Lane, samples: readonly Action[]): Lane {
  const take = simplifyActions(cleanActions(samples), TAKE_TOLERANCE);
  if (!take.length) return lane;
  return { ...replaceSpan(lane, take[0].at, take.at(-1)!.at, take), selection: timesOf(take) };
}
