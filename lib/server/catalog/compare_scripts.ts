import { type Bar, computeHeatmap } from "../../script/drawing/heatmap.ts";
import { allActions, MAIN_AXIS } from "../../script/model/axes.ts";
import { changedStretches, type Stretch } from "../../script/model/changed_stretches.ts";
import { endOf } from "../../script/model/stats.ts";
import type { Action, Funscript } from "../../script/model/types.ts";

const SIZE = { width: 480, height: 64 };
/** Changes closer together than this share of the length are one stretch, so there are few. */
const CLOSE = 1 / 200;

/** What changed between two versions of a script, on one scale of time. */
export interface Comparison {
  durationMs: number;
  width: number;
  height: number;
  /** The main axis, and each other one that changed. */
  axes: AxisComparison[];
}

export interface AxisComparison {
  axis: string;
  stretches: Stretch[];
  /** The heatmaps; absent for a version without this axis. */
  before?: Bar[];
  after?: Bar[];
}

export function compareScripts(before: Funscript, after: Funscript): Comparison {
  const durationMs = Math.max(1, ...[before, after].flatMap(allActions).map(endOf));
  const barsOf = (actions?: Action[]): Bar[] | undefined =>
    actions && computeHeatmap(actions, SIZE.width, SIZE.height, { durationMs }).bars;

  function compareAxis(axis: string, old?: Action[], now?: Action[]): AxisComparison {
    const stretches = old && now
      ? changedStretches(old, now, CLOSE * durationMs)
      : [{ startMs: 0, endMs: endOf(old ?? now ?? []) }];
    return { axis, stretches, before: barsOf(old), after: barsOf(now) };
  }
  const others = Object.keys({ ...before.channels, ...after.channels }).map((axis) =>
    compareAxis(axis, before.channels?.[axis]?.actions, after.channels?.[axis]?.actions)
  );
  const main = compareAxis(MAIN_AXIS, before.actions, after.actions);
  return {
    ...SIZE,
    durationMs,
    axes: [main, ...others.filter(({ stretches }) => stretches.length)],
  };
}
