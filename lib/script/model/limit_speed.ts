import { getSpeed } from "./speed.ts";
import type { Action } from "./types.ts";

/** Below this many units a move, rounding down to whole units would cost much of the speed. */
const SMALLEST_USEFUL_MOVE = 4;

/**
 * Shortens strokes from both ends until no move is faster than `maxSpeed` (units a second).
 *
 * The lowest curve within the limit that stays above the script, and the highest that stays below
 * it, both equal the script wherever it is slow enough. Their mean is within the limit too, and
 * centred. The reach of each move is a whole number, so rounding cannot break the limit.
 */
export function limitSpeed(actions: readonly Action[], maxSpeed: number): Action[] {
  const points = withoutTinyMoves(actions, maxSpeed);
  const above = points.map(({ pos }) => pos);
  const below = [...above];
  const spread = (from: number, to: number): void => {
    const reach = Math.floor(maxSpeed * Math.abs(points[to].at - points[from].at) / 1000);
    above[to] = Math.max(above[to], above[from] - reach);
    below[to] = Math.min(below[to], below[from] + reach);
  };
  for (let i = 1; i < points.length; i++) spread(i - 1, i);
  for (let i = points.length - 1; i > 0; i--) spread(i, i - 1);
  return points.map(({ at }, i) => ({ at, pos: Math.round((above[i] + below[i]) / 2) }));
}

/** Thins the middle of a finely sampled stroke that is too fast, so that it can still move. */
function withoutTinyMoves(actions: readonly Action[], maxSpeed: number): readonly Action[] {
  const shortestMs = 1000 * SMALLEST_USEFUL_MOVE / maxSpeed;
  if (actions.every((to, i) => !i || getSpeed(actions[i - 1], to) <= maxSpeed)) return actions;
  let keptAt = -Infinity;
  return actions.filter((action, i) => {
    const before = actions[i - 1];
    const after = actions[i + 1];
    const midStroke = before && after && (action.pos - before.pos) * (after.pos - action.pos) >= 0;
    if (midStroke && action.at - keptAt < shortestMs && after.at - action.at < shortestMs) {
      return false;
    }
    keptAt = action.at;
    return true;
  });
}
