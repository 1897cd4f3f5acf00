import { indexAt, positionAt } from "../../../script/model/position.ts";
import { getSpeed } from "../../../script/model/speed.ts";
import { isTurn } from "../../../script/model/turns.ts";
import type { Action } from "../../../script/model/types.ts";

/**
 * The actions for a device that takes one command every `gapMs`. Turning points come first, and
 * the points between them are kept where there is room. Where strokes are faster than the gap,
 * whole strokes are dropped and the rest keep their depth. No move is faster than the script's own.
 */
export function fitToGap(actions: readonly Action[], gapMs: number): Action[] {
  const turns = actions.filter((_, index) => isTurn(actions, index));
  const fitted = turns.slice(0, 1);
  let next = 1;
  while (next < turns.length) {
    const from = fitted[fitted.length - 1];
    const dueAt = from.at + gapMs;
    const first = next;
    while (next < turns.length && turns[next].at < dueAt) next++;
    const tooSoon = turns.slice(first, next);
    const turn: Action | undefined = turns[next];

    if (!tooSoon.length) {
      for (const point of pointsBetween(actions, from, turn, gapMs)) fitted.push(point);
      fitted.push(turn);
      next++;
    } else if (!turn || turn.at >= dueAt + gapMs) {
      // There is room for one more command, so a single quick move is made late and not dropped.
      const late = { at: dueAt, pos: tooSoon[0].pos };
      const canBeLate = tooSoon.length === 1 && turn &&
        getSpeed(late, turn) <= Math.max(getSpeed(from, tooSoon[0]), getSpeed(tooSoon[0], turn));
      if (canBeLate) fitted.push(late);
      else fitted.push({ at: dueAt, pos: positionAt(actions, dueAt) });
    } else {
      next = farthestTurn(turns, next, from.pos, gapMs);
      fitted.push(turns[next++]);
    }
  }
  return fitted;
}

/** The actions between two turns that leave a gap to each other and to both turns. */
function pointsBetween(
  actions: readonly Action[],
  from: Action,
  to: Action,
  gapMs: number,
): Action[] {
  const points: Action[] = [];
  let keptAt = from.at;
  for (let i = indexAt(actions, from.at) + 1; actions[i]?.at <= to.at - gapMs; i++) {
    if (actions[i].at < keptAt + gapMs) continue;
    points.push(actions[i]);
    keptAt = actions[i].at;
  }
  return points;
}

/** The index of the turn that is farthest from `position`, within one gap from the turn `first`. */
function farthestTurn(
  turns: readonly Action[],
  first: number,
  position: number,
  gapMs: number,
): number {
  const depth = (index: number): number => Math.abs(turns[index].pos - position);
  let farthest = first;
  for (let i = first + 1; turns[i]?.at < turns[first].at + gapMs; i++) {
    if (depth(i) > depth(farthest)) farthest = i;
  }
  return farthest;
}
