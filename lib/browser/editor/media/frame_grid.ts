import { evenGrid, type Grid } from "../../../script/editing/grid.ts";

const ASSUMED_FRAME_MS = 1000 / 30;

/** The frames of a script without a video. */
export const ASSUMED_FRAMES: Grid = evenGrid(ASSUMED_FRAME_MS);

/** The grid of real frames. `timesAround` gives their starts, or nothing where they are unknown. */
export function frameGrid(timesAround: (timeMs: number) => Int32Array | undefined): Grid {
  function frameAt(timeMs: number): { startMs: number; endMs: number } {
    const times = timesAround(timeMs) ?? [];
    const index = times.findLastIndex((startMs) => startMs <= timeMs);
    if (index + 1 < times.length) return { startMs: times[index] ?? 0, endMs: times[index + 1] };
    // A script may go on after its video.
    const grid = evenGrid(ASSUMED_FRAME_MS, times[index]);
    return { startMs: grid.floor(timeMs), endMs: grid.next(timeMs) };
  }
  return { floor: (timeMs) => frameAt(timeMs).startMs, next: (timeMs) => frameAt(timeMs).endMs };
}
