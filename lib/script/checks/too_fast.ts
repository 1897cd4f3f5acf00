import { DEVICE_SPEEDS } from "../model/device_speeds.ts";
import { getSpeed } from "../model/speed.ts";
import { getMaxSpeed } from "../model/stats.ts";
import { counted, formatCount } from "../model/wording.ts";
import { type Check, findMoves, withinOnePassage } from "./check.ts";

/** Moves that the chosen device cannot finish in time. */
export const tooFast: Check = {
  kind: "too-fast",
  label: "Too fast",
  mergeWithinMs: withinOnePassage,
  mostFindings: 10,
  find(actions, { device }) {
    const { maxSpeed } = DEVICE_SPEEDS[device];
    return findMoves(actions, (from, to) => getSpeed(from, to) > maxSpeed);
  },
  describe(passage, hits, { device }) {
    const { label, maxSpeed } = DEVICE_SPEEDS[device];
    const peak = formatCount(Math.ceil(getMaxSpeed(passage)));
    return `${counted(hits, "move")} at up to ${peak} units/s; ${label} reaches ${maxSpeed}.`;
  },
  mends: (_passage, { device }) => [`limit:maxSpeed=${DEVICE_SPEEDS[device].maxSpeed}`],
};
