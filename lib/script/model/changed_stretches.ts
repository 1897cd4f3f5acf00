import { positionAt } from "./position.ts";
import type { Action } from "./types.ts";

export interface Stretch {
  startMs: number;
  endMs: number;
}

/** A point that was added on a straight move is off it by up to this much, through rounding. */
const TOLERANCE = 0.5;

/**
 * Where two clean versions of an axis move differently. Stretches that are `gapMs` or less apart
 * are joined.
 */
export function changedStretches(
  before: readonly Action[],
  after: readonly Action[],
  gapMs = 0,
): Stretch[] {
  // Both are straight between these times, so they differ there only if they do at an end.
  const times = Uint32Array.from([...before, ...after], ({ at }) => at).sort()
    .filter((at, i, all) => at !== all[i - 1]);
  const stretches: Stretch[] = [];
  times.forEach((at, i) => {
    if (Math.abs(positionAt(before, at) - positionAt(after, at)) <= TOLERANCE) return;
    const startMs = times[i - 1] ?? at;
    const endMs = times[i + 1] ?? at;
    const last = stretches.at(-1);
    if (last && startMs - last.endMs <= gapMs) last.endMs = endMs;
    else stretches.push({ startMs, endMs });
  });
  return stretches;
}
