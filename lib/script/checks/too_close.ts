import { counted } from "../model/wording.ts";
import { type Check, findMoves, withinOnePassage } from "./check.ts";

/** Under one frame at 60 frames a second, so that a script made frame by frame passes. */
const CLOSEST_MS = 16;

/** Actions so close in time that a device gets the second before it has acted on the first. */
export const tooClose: Check = {
  kind: "too-close",
  label: "Points too close",
  mergeWithinMs: withinOnePassage,
  find: (actions) => findMoves(actions, (from, to) => to.at - from.at < CLOSEST_MS),
  describe: (_passage, hits) =>
    `${counted(hits, "action")} less than ${CLOSEST_MS} ms after the one before.`,
  mends: () => [1, 2, 5, 10].map((tolerance) => `simplify:tolerance=${tolerance}`),
};
