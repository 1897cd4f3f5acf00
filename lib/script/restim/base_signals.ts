import { type Curve, newSamples, rangeOf, sampleAt } from "./curve.ts";
import { GRID_SECONDS } from "./speed.ts";

/** The signal files are mixed from these, all at the same times. */
export interface BaseSignals {
  times: Float64Array;

  speed: Float64Array;
  /** A soft start, a slow rise over the whole script, and a fade over the last move. */
  ramp: Float64Array;
  /** False for a script that holds one position throughout. */
  moves: boolean;
}

const SOFT_START_SECONDS = 10;

export function baseSignalsOf(main: Curve, speed: Curve, rampPerHour: number): BaseSignals {
  const times = timesFor(main);
  // On whole milliseconds, a speed of 0 at a grid time is exactly 0, which is what "rest" means.
  const onGrid = { ...speed, times: speed.times.map((time) => Math.round(1000 * time) / 1000) };
  const [low, high] = rangeOf(main.values);
  return {
    times,

    speed: sampleAt(onGrid, times),
    ramp: sampleAt(rampFor(main, rampPerHour), times),
    moves: high > low,
  };
}

/** Every action's time, and every tenth of a second between the first and the last. */
function timesFor({ times: actions }: Curve): Float64Array {
  const perSecond = 1 / GRID_SECONDS;
  const merged: number[] = [];
  let tick = Math.floor(actions[0] * perSecond);
  for (const time of actions) {
    for (; tick / perSecond <= time; tick++) {
      if (merged.length && tick / perSecond < time) merged.push(tick / perSecond);
    }
    merged.push(time);
  }
  const times = newSamples(merged.length);
  times.set(merged);
  return times;
}

function rampFor({ times }: Curve, percentPerHour: number): Curve {
  const [start, end] = [times[0], times[times.length - 1]];
  const peak = times.length > 2 ? times[times.length - 2] : (start + end) / 2;
  const level = Math.max(0, 1 - percentPerHour / 100 * ((peak - start) / 3600));
  // A short script ends before its soft start does, and so never gets loud.
  const points = peak > start + SOFT_START_SECONDS
    ? [[start, 0], [start + SOFT_START_SECONDS, level], [peak, 1], [end, 0]]
    : [[start, 0], [peak, level * (peak - start) / SOFT_START_SECONDS], [end, 0]];
  return {
    times: Float64Array.from(points, ([time]) => time),
    values: Float64Array.from(points, ([, value]) => value),
  };
}
