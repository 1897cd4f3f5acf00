/** Times, in whole milliseconds, that steps land on: the starts of frames, or a tempo's lines. */
export interface Grid {
  /** The last line at or before `timeMs`. Before the first line it is 0. */
  floor(timeMs: number): number;
  /** The first line after `timeMs`. */
  next(timeMs: number): number;
}

/** A line every `spacingMs`, one of them at `originMs`. Rounding does not add up along it. */
export function evenGrid(spacingMs: number, originMs = 0): Grid {
  const line = (index: number): number => Math.round(originMs + index * spacingMs);
  const indexOf = (timeMs: number): number => {
    const nearest = Math.round((timeMs - originMs) / spacingMs);
    return line(nearest) > timeMs ? nearest - 1 : nearest;
  };
  return {
    floor: (timeMs) => Math.max(0, line(indexOf(timeMs))),
    next: (timeMs) => line(indexOf(timeMs) + 1),
  };
}

export function nearestLine(grid: Grid, timeMs: number): number {
  const before = grid.floor(timeMs);
  const after = grid.next(timeMs);
  return timeMs - before <= after - timeMs ? before : after;
}

/** The line that is `steps` after `timeMs`, or with a negative number before it. */
export function stepAlong(grid: Grid, timeMs: number, steps: number): number {
  let lineMs = timeMs;
  for (let i = 0; i < Math.abs(steps); i++) {
    lineMs = steps > 0 ? grid.next(lineMs) : grid.floor(lineMs - 1);
  }
  return lineMs;
}

/** A beat, in script time. */
export interface Tempo {
  bpm: number;
  /** The time of one of the beats. */
  offsetMs: number;
}

/** The steady beat that fits evenly meant `tapsMs` best, by least squares. It takes two taps. */
export function tempoOfTaps(tapsMs: readonly number[]): Tempo | undefined {
  const middle = (tapsMs.length - 1) / 2;
  const meanMs = tapsMs.reduce((sum, atMs) => sum + atMs, 0) / tapsMs.length;
  const covariance = tapsMs.reduce((sum, atMs, i) => sum + (i - middle) * (atMs - meanMs), 0);
  const variance = tapsMs.reduce((sum, _atMs, i) => sum + (i - middle) ** 2, 0);
  const beatMs = covariance / variance;
  if (!(beatMs > 0)) return undefined;
  return { bpm: 60_000 / beatMs, offsetMs: meanMs - middle * beatMs };
}
