import type { Check } from "./check.ts";
import { findStretches, rangeOf } from "./stretches.ts";

const SHORTEST_MS = 30_000;
/** How far from its end of the travel the motion gets at most. */
const REACH = 40;

/** A long stretch that keeps to one end of the travel. */
export const offCentre: Check = {
  kind: "off-centre",
  label: "Off centre",
  mergeWithinMs: () => 2000,
  find: (actions) =>
    findStretches(actions, SHORTEST_MS, (low, high) => high <= REACH || low >= 100 - REACH),
  describe(passage) {
    const { low, high } = rangeOf(passage);
    return `The strokes keep away from the middle, between ${low} and ${high}.`;
  },
  mends(passage) {
    const { low, high } = rangeOf(passage);
    const min = Math.round(50 - (high - low) / 2);
    return [`remap:min=${min},max=${min + high - low}`];
  },
};
