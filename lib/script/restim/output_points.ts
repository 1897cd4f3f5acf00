import { clamp } from "../model/clamp.ts";
import { simplifySeries } from "../model/simplify_actions.ts";
import type { Curve, Path } from "./curve.ts";

/** What one file holds: strictly rising times in ms, and whole positions from 0 to 100. */
export interface OutputPoints {
  times: Int32Array;
  positions: Uint8Array;
}

/** The whole positions that lie within two limits from 0 to 1. */
export function wholeLimits(min: number, max: number): [low: number, high: number] {
  return [Math.ceil(100 * min - 1e-9), Math.floor(100 * max + 1e-9)];
}

/** Rounds a curve into its limits, and then drops the points that `tolerance` allows. */
export function pointsOfCurve(
  { times, values }: Curve,
  tolerance: number,
  min = 0,
  max = 1,
): OutputPoints {
  const [low, high] = wholeLimits(min, max);
  const positions = new Uint8Array(values.length);
  for (let i = 0; i < values.length; i++) {
    positions[i] = clamp(Math.round(100 * values[i]), low, high);
  }
  return thinned(times, [positions], tolerance)[0];
}

/** The same for a path. Both files keep the same times, so the lines between stay in the circle. */
export function pointsOfPath(path: Path, tolerance: number): OutputPoints[] {
  const [alpha, beta] = [new Uint8Array(path.times.length), new Uint8Array(path.times.length)];
  for (let i = 0; i < alpha.length; i++) {
    const exactX = 100 * path.alpha[i] - 50;
    const exactY = 100 * path.beta[i] - 50;
    let x = Math.round(exactX);
    let y = Math.round(exactY);
    while (x * x + y * y > 2500) {
      // Back goes the one that rounding has pushed further out.
      if (Math.abs(x) - Math.abs(exactX) > Math.abs(y) - Math.abs(exactY) && x || !y) {
        x -= Math.sign(x);
      } else y -= Math.sign(y);
    }
    alpha[i] = 50 + x;
    beta[i] = 50 + y;
  }
  return thinned(path.times, [alpha, beta], tolerance);
}

/** It works in place on `channels`. */
function thinned(seconds: Float64Array, channels: Uint8Array[], tolerance: number): OutputPoints[] {
  const [first, second = first] = channels;
  const times = new Int32Array(seconds.length);
  let count = 0;
  const keep = (index: number, at: number): void => {
    times[count] = at;
    first[count] = first[index];
    second[count++] = second[index];
  };
  for (let i = 0; i < seconds.length; i++) {
    const at = Math.round(1000 * seconds[i]);
    // Of points within one millisecond the last stays, which is where the move ends.
    if (count && at <= times[count - 1]) count--;
    keep(i, at);
  }
  if (tolerance > 0) {
    const kept: number[] = [];
    simplifySeries(
      times.subarray(0, count),
      first,
      tolerance,
      (index) => kept.push(index),
      channels[1],
    );
    count = 0;
    for (const index of kept) keep(index, times[index]);
  }
  const shared = times.slice(0, count);
  return channels.map((positions) => ({ times: shared, positions: positions.slice(0, count) }));
}
