import type { Check } from "./check.ts";
import { findStretches, rangeOf } from "./stretches.ts";

const SHORTEST_MS = 15_000;
const WIDEST_RANGE = 20;

/** A long stretch whose strokes are so short that they are hardly felt. */
export const shallow: Check = {
  kind: "shallow",
  label: "Shallow",
  mergeWithinMs: () => 2000,
  find: (actions) => findStretches(actions, SHORTEST_MS, (low, high) => high - low <= WIDEST_RANGE),
  describe(passage) {
    const { low, high } = rangeOf(passage);
    return `The strokes are short, and stay between ${low} and ${high}.`;
  },
  mends: () => [10, 20].map((amount) => `extend:amount=${amount}`),
};
