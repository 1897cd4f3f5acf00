import type { Action } from "../model/types.ts";
import { type Check, type Hit, withinOnePassage } from "./check.ts";

const LARGEST_MOVE = 4;
const LONGEST_MOVE_MS = 250;
/** Fewer changes of direction in a row are ordinary detail. */
const FEWEST_TURNS = 6;

/** Tiny, quick moves back and forth, as motion tracking leaves them. A device only rattles. */
export const jitter: Check = {
  kind: "jitter",
  label: "Jitter",
  mergeWithinMs: withinOnePassage,
  find(actions) {
    const hits: Hit[] = [];
    let first = 0;
    while (first < actions.length) {
      let last = first;
      while (last + 1 < actions.length && isTiny(actions[last], actions[last + 1])) last++;
      if (countTurns(actions, first, last) >= FEWEST_TURNS) hits.push({ first, last });
      first = last + 1;
    }
    return hits;
  },
  describe: () => `Quick moves back and forth of ${LARGEST_MOVE} units or less.`,
  mends: () => [2, LARGEST_MOVE, 2 * LARGEST_MOVE].map((units) => `simplify:tolerance=${units}`),
};

function isTiny(from: Action, to: Action): boolean {
  return Math.abs(to.pos - from.pos) <= LARGEST_MOVE && to.at - from.at <= LONGEST_MOVE_MS;
}

/** The changes of direction that come after a tiny stroke. A finely sampled long one has none. */
function countTurns(actions: readonly Action[], first: number, last: number): number {
  let turns = 0;
  let stroke = 0;
  for (let i = first + 1; i <= last; i++) {
    const move = actions[i].pos - actions[i - 1].pos;
    if (move * stroke < 0) {
      if (Math.abs(stroke) <= LARGEST_MOVE) turns++;
      stroke = 0;
    }
    stroke += move;
  }
  return turns;
}
