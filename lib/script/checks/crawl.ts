import { formatDuration } from "../model/timestamp.ts";
import { type Check, findMoves } from "./check.ts";

const SHORTEST_MS = 15_000;
const SMALLEST_MOVE = 20;

/** One move spread over a long time. Most often a pause lacks the action that holds it still. */
export const crawl: Check = {
  kind: "crawl",
  label: "Long crawl",
  mergeWithinMs: () => 0,
  find: (actions) =>
    findMoves(
      actions,
      (from, to) => to.at - from.at >= SHORTEST_MS && Math.abs(to.pos - from.pos) >= SMALLEST_MOVE,
    ),
  describe(passage, hits) {
    const length = formatDuration(passage.at(-1)!.at - passage[0].at);
    const moves = hits === 1 ? "One move takes" : `${hits} moves take`;
    return `${moves} ${length}, which is too slow for a device to follow smoothly.`;
  },
  mends: () => ["fill"],
};
