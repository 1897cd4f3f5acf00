import type { Action } from "./types.ts";

/** Index of the last action at or before `timeMs`, or -1 when there is none. Logarithmic time. */
export function indexAt(actions: readonly Action[], timeMs: number): number {
  let low = 0;
  let high = actions.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (actions[middle].at <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/**
 * Position at `timeMs` on the straight line between actions. The first and last positions are
 * held; without actions it is the middle. A caller that knows `indexAt` passes it.
 */
export function positionAt(
  actions: readonly Action[],
  timeMs: number,
  index: number = indexAt(actions, timeMs),
): number {
  if (index < 0) return actions[0]?.pos ?? 50;
  const from = actions[index];
  if (index === actions.length - 1) return from.pos;
  const to = actions[index + 1];
  return from.pos + (to.pos - from.pos) * (timeMs - from.at) / (to.at - from.at);
}
