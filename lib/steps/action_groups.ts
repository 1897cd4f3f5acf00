import type { Action } from "../funscript/types.ts";

/** A longer wait after the first action means that it only parks the device. */
const LEAD_IN_MS = 5000;

/**
 * Rewrites each run of strokes on its own, so that a pause stays where it is. A gap ends a run
 * when it is more than five times the gap before it (or than five times 250 ms). `rewrite` also
 * gets the time at which the next run starts. The result ends when `actions` does.
 */
export function mapGroups<A extends Action>(
  actions: readonly Action[],
  rewrite: (group: Action[], nextStartMs: number | undefined) => A[],
): (A | Action)[] {
  if (actions.length < 2) return [...actions];
  const first = actions[1].at - actions[0].at > LEAD_IN_MS ? 1 : 0;
  const output: (A | Action)[] = actions.slice(0, first);
  const gap = (i: number): number => actions[i].at - actions[i - 1].at;
  for (let start = first, i = first + 1; i <= actions.length; i++) {
    const ends = i === actions.length || (i >= first + 2 && gap(i) > 5 * Math.max(250, gap(i - 1)));
    if (!ends) continue;
    for (const action of rewrite(actions.slice(start, i), actions[i]?.at)) output.push(action);
    start = i;
  }
  const { at } = actions[actions.length - 1];
  const last = output[output.length - 1];
  if (last.at < at) output.push({ at, pos: last.pos });
  return output;
}
