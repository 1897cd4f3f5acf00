import { type Curve, evenTimes, newSamples, rangeOf, sampleAt } from "./curve.ts";

export const GRID_SECONDS = 0.1;

/**
 * The mean speed in a window around each time, as a share of the fastest window. This is version
 * 1.0.6's figure to the last sample: its 0.1 s grid misses very quick strokes, and so does this.
 */
export function speedCurve(main: Curve, windowSeconds: number): Curve {
  const grid = evenTimes(
    Math.trunc(main.times[0]),
    Math.trunc(main.times.at(-1)!) + 1,
    GRID_SECONDS,
  );
  const positions = sampleAt(main, grid);
  const sums = new Float64Array(grid.length);
  for (let j = 1; j < grid.length; j++) {
    sums[j] = sums[j - 1] + Math.abs(positions[j] - positions[j - 1]) / (grid[j] - grid[j - 1]);
  }

  // Each window ends at sample i, and is filed half a window earlier.
  const shift = Math.trunc(5 * windowSeconds);
  const count = Math.max(0, grid.length - 1 - shift) + 2;
  const [times, values] = [newSamples(count), newSamples(count)];
  for (let i = shift + 1, first = 1; i < grid.length; i++) {
    while (grid[i] - grid[first] > windowSeconds) first++;
    times[i - shift] = grid[i - shift];
    values[i - shift] = (sums[i] - sums[first - 1]) / (i - first + 1);
  }
  times[0] = grid[0];
  times[count - 1] = grid[grid.length - 1];
  const scale = 1 / (rangeOf(values)[1] || 1);
  return { times, values: values.map((value) => value * scale) };
}
