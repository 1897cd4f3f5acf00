import type { Action } from "../model/types.ts";

/** A longer wait after the first action means that it only parks the device. */
const LEAD_IN_MS = 5000;

/**
 * Splits `actions` into runs of strokes, so that a step can leave each pause where it is. A gap
 * ends a run when it is more than five times the gap before it (or than five times 250 ms).
 */
export function splitGroups(actions: readonly Action[]): (readonly Action[])[] {
  if (actions.length < 2) return actions.map((action) => [action]);
  const gap = (i: number): number => actions[i].at - actions[i - 1].at;
  const first = gap(1) > LEAD_IN_MS ? 1 : 0;
  const groups: (readonly Action[])[] = first ? [[actions[0]]] : [];
  for (let start = first, i = first + 1; i <= actions.length; i++) {
    const ends = i === actions.length || (i >= first + 2 && gap(i) > 5 * Math.max(250, gap(i - 1)));
    if (!ends) continue;
    groups.push(i - start < actions.length ? actions.slice(start, i) : actions);
    start = i;
  }
  return groups;
}
