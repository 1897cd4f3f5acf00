import { indexAt, positionAt } from "../../script/model/position.ts";
import type { Action } from "../../script/model/types.ts";

export type Interpolation = "linear" | "smooth";

/** Playback passes a few actions a frame at most. Further than this, a search is quicker. */
const MAX_WALK = 4;

/**
 * Gives the position of clean `actions` at any time. It remembers its place, so a call takes
 * constant time during playback and logarithmic time after a seek.
 */
export function keyframeSampler(
  actions: readonly Action[],
  interpolation: Interpolation = "linear",
): (timeMs: number) => number {
  let index = -1;
  const isPast = (i: number, timeMs: number): boolean =>
    i < 0 || (i < actions.length && actions[i].at <= timeMs);
  return (timeMs) => {
    if (!isPast(index, timeMs) || isPast(index + MAX_WALK, timeMs)) {
      index = indexAt(actions, timeMs);
    }
    while (isPast(index + 1, timeMs)) index++;
    return interpolation === "smooth" && index >= 0 && index < actions.length - 1
      ? smoothPosition(actions, index, timeMs)
      : positionAt(actions, timeMs, index);
  };
}

/** A cubic Hermite curve with PCHIP's slopes, which never overshoots an action. */
function smoothPosition(actions: readonly Action[], index: number, timeMs: number): number {
  const from = actions[index];
  const to = actions[index + 1];
  const span = to.at - from.at;
  const t = (timeMs - from.at) / span;
  const bend = (1 - t) * slopeAt(actions, index) - t * slopeAt(actions, index + 1);
  return from.pos + (to.pos - from.pos) * t * t * (3 - 2 * t) + span * t * (1 - t) * bend;
}

function slopeAt(actions: readonly Action[], index: number): number {
  if (index === 0 || index === actions.length - 1) return 0;
  const before = actions[index - 1];
  const here = actions[index];
  const after = actions[index + 1];
  const h0 = here.at - before.at;
  const h1 = after.at - here.at;
  const d0 = (here.pos - before.pos) / h0;
  const d1 = (after.pos - here.pos) / h1;
  if (d0 * d1 <= 0) return 0;
  const w0 = 2 * h1 + h0;
  const w1 = h1 + 2 * h0;
  return (w0 + w1) / (w0 / d0 + w1 / d1);
}
