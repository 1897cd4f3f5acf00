import type { Action } from "./types.ts";

/**
 * Calls `keep` with the indexes, in order, of the points that a line needs to stay within
 * `tolerance` of the whole series at every time. Times must increase strictly.
 *
 * From each kept point it narrows the fan of slopes that pass near all points so far, and goes
 * on while the next point lies in that fan. That takes linear time on every input, where
 * Ramer-Douglas-Peucker takes quadratic time on a zigzag, which is what a script is.
 */
export function simplifySeries(
  times: ArrayLike<number>,
  values: ArrayLike<number>,
  tolerance: number,
  keep: (index: number) => void,
): void {
  if (times.length) keep(0);
  let anchor = 0;
  let least = -Infinity;
  let most = Infinity;
  for (let i = 1; i < times.length; i++) {
    const slope = (values[i] - values[anchor]) / (times[i] - times[anchor]);
    if (slope < least || slope > most) {
      keep(anchor = i - 1);
      least = -Infinity;
      most = Infinity;
    }
    const elapsed = times[i] - times[anchor];
    const rise = values[i] - values[anchor];
    least = Math.max(least, (rise - tolerance) / elapsed);
    most = Math.min(most, (rise + tolerance) / elapsed);
  }
  if (times.length > 1) keep(times.length - 1);
}

/** Leaves out actions while staying within `tolerance` position units of the original. */
export function simplifyActions(actions: readonly Action[], tolerance: number): Action[] {
  const kept: Action[] = [];
  const times = actions.map(({ at }) => at);
  const positions = actions.map(({ pos }) => pos);
  simplifySeries(times, positions, tolerance, (index) => kept.push(actions[index]));
  return kept;
}
