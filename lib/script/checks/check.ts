import type { DeviceModel } from "../model/device_speeds.ts";
import type { Action } from "../model/types.ts";

/** What a script is checked against. */
export interface CheckSettings {
  device: DeviceModel;
  /** The length of the video, where it is known. */
  videoMs?: number;
}

/** A run of actions, by the indexes of its first and its last. */
export interface Hit {
  first: number;
  last: number;
}

/** One kind of fault. Add one to the table in `checks.ts` and every page and command has it. */
export interface Check {
  kind: string;
  /** Heads a finding, such as "Too fast". */
  label: string;
  /** Hits that are at most this far apart make one finding, in a script of the given length. */
  mergeWithinMs(scriptMs: number): number;
  /**
   * With more findings than this, the nearest ones merge too. It is only for a check whose mend
   * leaves the sound actions between two hits alone.
   */
  mostFindings?: number;
  /** Every place with the fault, in time order. */
  find(actions: readonly Action[], settings: CheckSettings): Hit[];
  /** One sentence on a finding, given its actions and the number of hits among them. */
  describe(passage: readonly Action[], hits: number, settings: CheckSettings): string;
  /** The steps that may mend a passage, the gentlest first, written as in a recipe. */
  mends(passage: readonly Action[], settings: CheckSettings): string[];
}

/** A hit for each move, from one action to the next, that `isFaulty`. */
export function findMoves(
  actions: readonly Action[],
  isFaulty: (from: Action, to: Action) => boolean,
): Hit[] {
  const hits: Hit[] = [];
  for (let last = 1; last < actions.length; last++) {
    if (isFaulty(actions[last - 1], actions[last])) hits.push({ first: last - 1, last });
  }
  return hits;
}

/**
 * For a fault of single moves, of which a long script can have thousands: 5 seconds, or 0.5% of the
 * script if that is more.
 */
export function withinOnePassage(scriptMs: number): number {
  return Math.max(5000, scriptMs / 200);
}
