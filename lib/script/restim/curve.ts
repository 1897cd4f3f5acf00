import { InputError } from "../model/input_error.ts";
import { LIMITS } from "../model/limits.ts";
import type { Action } from "../model/types.ts";
import { formatCount } from "../model/wording.ts";

/** Unrounded values from 0 to 1 at rising times in seconds, the units of the reference's formulas. */
export interface Curve {
  times: Float64Array;
  values: Float64Array;
}

/** A position in restim's circle, on two curves with the same times. */
export interface Path {
  times: Float64Array;
  alpha: Float64Array;
  beta: Float64Array;
}

export function curveOf(actions: readonly Action[]): Curve {
  const [times, values] = [newSamples(actions.length), newSamples(actions.length)];
  actions.forEach(({ at, pos }, i) => {
    times[i] = at / 1000;
    values[i] = pos * 0.01;
  });
  return { times, values };
}

/** Room for the points of one file, unless they would be too many. */
export function newSamples(count: number): Float64Array {
  if (count <= LIMITS.restimPoints) return new Float64Array(count);
  throw new InputError(
    "too_many_actions",
    `A file would have ${formatCount(count)} points; the limit is ${
      formatCount(LIMITS.restimPoints)
    }. ` +
      "Lower the points a second, or trim the script.",
  );
}

export function newPath(count: number): Path {
  return { times: newSamples(count), alpha: newSamples(count), beta: newSamples(count) };
}

/** The values of `curve` at rising times, on straight lines. Its ends are held. */
export function sampleAt({ times, values }: Curve, at: Float64Array): Float64Array {
  const sampled = new Float64Array(at.length);
  const last = times.length - 1;
  for (let i = 0, j = 0; i < at.length; i++) {
    while (j < last && times[j + 1] <= at[i]) j++;
    sampled[i] = j === last || at[i] <= times[j]
      ? values[j]
      : (values[j + 1] - values[j]) / (times[j + 1] - times[j]) * (at[i] - times[j]) + values[j];
  }
  return sampled;
}

/** Times from `start` up to `end`. The step is rounded as NumPy's is, which decides ties. */
export function evenTimes(start: number, end: number, step: number): Float64Array {
  const times = newSamples(Math.ceil((end - start) / step));
  const rounded = (start + step) - start;
  for (let i = 0; i < times.length; i++) times[i] = start + i * rounded;
  return times;
}

/** The least and the greatest value. */
export function rangeOf(values: Float64Array): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < low) low = values[i];
    if (values[i] > high) high = values[i];
  }
  return [low, high];
}
