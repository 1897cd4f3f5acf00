import type { Action } from "./types.ts";

/**
 * Calls `keep` with the indexes, in order, of the points that a line needs to stay within
 * `tolerance` of the whole series at every time. Times must increase strictly. A `partner` series
 * with the same times is kept within the tolerance by the same points.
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
  partner?: ArrayLike<number>,
): void {
  if (times.length) keep(0);
  const fan = new Fan(values, tolerance);
  const partnerFan = partner && new Fan(partner, tolerance);
  for (let anchor = 0, i = 1; i < times.length; i++) {
    const elapsed = times[i] - times[anchor];
    if (!fan.admits(i, elapsed) || partnerFan?.admits(i, elapsed) === false) {
      keep(anchor = i - 1);
      fan.openAt(anchor);
      partnerFan?.openAt(anchor);
    }
    fan.narrow(i, times[i] - times[anchor]);
    partnerFan?.narrow(i, times[i] - times[anchor]);
  }
  if (times.length > 1) keep(times.length - 1);
}

/** The slopes from one point of a series that pass near all the points seen since. */
class Fan {
  #origin = NaN;
  #least = -Infinity;
  #most = Infinity;

  constructor(readonly values: ArrayLike<number>, readonly tolerance: number) {
    this.openAt(0);
  }

  openAt(index: number): void {
    this.#origin = this.values[index];
    this.#least = -Infinity;
    this.#most = Infinity;
  }

  admits(index: number, elapsed: number): boolean {
    const slope = (this.values[index] - this.#origin) / elapsed;
    return slope >= this.#least && slope <= this.#most;
  }

  narrow(index: number, elapsed: number): void {
    const rise = this.values[index] - this.#origin;
    this.#least = Math.max(this.#least, (rise - this.tolerance) / elapsed);
    this.#most = Math.min(this.#most, (rise + this.tolerance) / elapsed);
  }
}

/** Leaves out actions while staying within `tolerance` position units of the original. */
export function simplifyActions(actions: readonly Action[], tolerance: number): Action[] {
  const kept: Action[] = [];
  const times = actions.map(({ at }) => at);
  const positions = actions.map(({ pos }) => pos);
  simplifySeries(times, positions, tolerance, (index) => kept.push(actions[index]));
  return kept;
}
