import { endOf } from "../model/stats.ts";
import type { Action } from "../model/types.ts";
import { getColor, toHex } from "./get_color.ts";

export interface HeatmapOptions {
  /** Draw each column as tall as its strokes, instead of at full height. Default true. */
  showStrokeLength?: boolean;
  /** A move that takes longer (ms) is a pause, and is left blank. Default 5000; 0 draws all. */
  gapThreshold?: number;
  /** The time at the right edge. Default: the last action. */
  durationMs?: number;
  /** Default: transparent. Any CSS colour on a canvas; `#rrggbb` for SVG and PNG. */
  background?: string;
}

/** A rectangle in whole pixels. */
export interface Bar {
  x: number;
  y: number;
  width: number;
  height: number;
  /** `#rrggbb`. */
  color: string;
}

/** A finished picture. Canvas, SVG and PNG only paint its bars, which is why they agree. */
export interface Heatmap {
  width: number;
  height: number;
  background?: string;
  bars: Bar[];
  /** The mean speed in each pixel column; 0 where nothing moves. */
  speeds: Float64Array;
}

/** Works out the heatmap of clean `actions`. Each move counts by the time it spends in a column. */
export function computeHeatmap(
  actions: readonly Action[],
  width: number,
  height: number,
  options: HeatmapOptions = {},
): Heatmap {
  const { showStrokeLength = true, background } = options;
  const { covered, moving, distance, low, high } = sumColumns(actions, width, options);
  const speeds = distance.map((sum, x) => sum && 1000 * sum / covered[x]);
  const bars: Bar[] = [];
  for (let x = 0; x < width; x++) {
    if (!moving[x]) continue;
    const row = (sum: number): number => Math.round(height * (1 - sum / moving[x] / 100));
    const y = showStrokeLength ? Math.min(row(high[x]), height - 1) : 0;
    const tall = showStrokeLength ? Math.max(row(low[x]) - y, 1) : height;
    const color = toHex(getColor(speeds[x] / 2));
    const last = bars.at(-1);
    const same = last?.color === color && last.y === y && last.height === tall;
    if (same && last.x + last.width === x) last.width++;
    else bars.push({ x, y, width: 1, height: tall, color });
  }
  return { width, height, background, bars, speeds };
}

/** The bars of a heatmap, after one that fills the picture when there is a background. */
export function barsWithBackground({ width, height, background, bars }: Heatmap): Bar[] {
  return background ? [{ x: 0, y: 0, width, height, color: background }, ...bars] : bars;
}

/** For each column: ms outside pauses, ms in motion, distance, and stroke ends times their ms. */
type Sums = Record<"covered" | "moving" | "distance" | "low" | "high", Float64Array>;

function sumColumns(actions: readonly Action[], width: number, options: HeatmapOptions): Sums {
  const [covered, moving, distance, low, high] = [0, 0, 0, 0, 0].map(() => new Float64Array(width));
  const pauseMs = (options.gapThreshold ?? 5000) || Infinity;
  const columnMs = (options.durationMs || endOf(actions)) / width;
  const direction = (i: number): number =>
    actions[i].at - actions[i - 1].at > pauseMs
      ? NaN
      : Math.sign(actions[i].pos - actions[i - 1].pos);

  // A stroke is a run of moves in one direction: a finely sampled one is as tall as a plain one.
  for (let first = 1, last = 1; first < actions.length; first = ++last) {
    const heading = direction(first);
    if (Number.isNaN(heading)) continue;
    while (last + 1 < actions.length && direction(last + 1) === heading) last++;
    const bottom = Math.min(actions[first - 1].pos, actions[last].pos);
    const top = Math.max(actions[first - 1].pos, actions[last].pos);

    for (let i = first; i <= last; i++) {
      const from = actions[i - 1];
      const to = actions[i];
      const unitsPerMs = Math.abs(to.pos - from.pos) / (to.at - from.at);
      for (let x = Math.floor(from.at / columnMs); x < width && x * columnMs < to.at; x++) {
        const ms = Math.min(to.at, (x + 1) * columnMs) - Math.max(from.at, x * columnMs);
        // Rounding can leave a sliver in the next column, which must not light it up.
        if (ms < 1e-6) continue;
        covered[x] += ms;
        if (!heading) continue;
        moving[x] += ms;
        distance[x] += ms * unitsPerMs;
        low[x] += ms * bottom;
        high[x] += ms * top;
      }
    }
  }
  return { covered, moving, distance, low, high };
}
