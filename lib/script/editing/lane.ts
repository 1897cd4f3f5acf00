import { indexAt } from "../model/position.ts";
import type { Action } from "../model/types.ts";

/** The times of the selected actions, in order. */
export type Selection = readonly number[];

/** One axis as it is being edited. Every operation takes a lane and gives a new one. */
export interface Lane {
  actions: Action[];
  selection: Selection;
}

/** The index of the first action at or after `timeMs`; the length when there is none. */
export function indexFrom(actions: readonly Action[], timeMs: number): number {
  const index = indexAt(actions, timeMs);
  return actions[index]?.at === timeMs ? index : index + 1;
}

/** The index of the action nearest to `timeMs`, or -1 when there are none. */
export function nearestIndex(actions: readonly Action[], timeMs: number): number {
  const before = indexAt(actions, timeMs);
  const after = before + 1;
  if (after === actions.length) return before;
  if (before < 0) return after;
  return timeMs - actions[before].at <= actions[after].at - timeMs ? before : after;
}

/** The actions from `startMs` to `endMs`, both included. */
export function actionsBetween(
  actions: readonly Action[],
  startMs: number,
  endMs: number,
): Action[] {
  return actions.slice(indexFrom(actions, startMs), indexAt(actions, endMs) + 1);
}

export function timesOf(actions: readonly Action[]): number[] {
  return actions.map(({ at }) => at);
}

/** The indexes of the selected actions, in order. */
export function selectedIndexes({ actions, selection }: Lane): number[] {
  let index = indexFrom(actions, selection[0] ?? 0);
  return selection.map((timeMs) => {
    while (actions[index].at < timeMs) index++;
    return index;
  });
}

export function selectedActions(lane: Lane): Action[] {
  return selectedIndexes(lane).map((index) => lane.actions[index]);
}

/** The first and last index of each run of neighbouring selected actions. */
export function selectedRuns(lane: Lane): { first: number; last: number }[] {
  const runs: { first: number; last: number }[] = [];
  for (const index of selectedIndexes(lane)) {
    const run = runs.at(-1);
    if (run?.last === index - 1) run.last = index;
    else runs.push({ first: index, last: index });
  }
  return runs;
}

/**
 * Takes out the actions at the times `removed`, and puts in `added`, which replace any at their
 * own times. Both are in time order. Actions that stay are shared with the input.
 */
export function replaceActions(
  actions: Action[],
  removed: ArrayLike<number>,
  added: readonly Action[],
): Action[] {
  if (!removed.length && !added.length) return actions;
  const start = indexFrom(actions, Math.min(removed[0] ?? Infinity, added[0]?.at ?? Infinity));
  const endMs = Math.max(removed[removed.length - 1] ?? -1, added.at(-1)?.at ?? -1);
  const end = indexAt(actions, endMs) + 1;
  const middle: Action[] = [];
  let nextRemoved = 0;
  let nextAdded = 0;
  for (let i = start; i < end; i++) {
    const { at } = actions[i];
    while (nextAdded < added.length && added[nextAdded].at <= at) middle.push(added[nextAdded++]);
    while (removed[nextRemoved] < at) nextRemoved++;
    if (removed[nextRemoved] !== at && added[nextAdded - 1]?.at !== at) middle.push(actions[i]);
  }
  const changed = middle.concat(added.slice(nextAdded));
  // This copies a long script once instead of twice, but a call takes only so many arguments.
  if (changed.length < 1000) return actions.toSpliced(start, end - start, ...changed);
  return actions.slice(0, start).concat(changed, actions.slice(end));
}

/** Puts `added` in place of all actions from `startMs` to `endMs`, and selects nothing. */
export function replaceSpan(
  { actions }: Lane,
  startMs: number,
  endMs: number,
  added: readonly Action[],
): Lane {
  const removed = timesOf(actionsBetween(actions, startMs, endMs));
  return { actions: replaceActions(actions, removed, added), selection: [] };
}

/** Applies `edit` to the selection or, with none, to the action nearest to the playhead. */
export function onTarget(lane: Lane, playheadMs: number, edit: (lane: Lane) => Lane): Lane {
  if (lane.selection.length) return edit(lane);
  const nearest = lane.actions[nearestIndex(lane.actions, playheadMs)];
  if (!nearest) return lane;
  return { actions: edit({ ...lane, selection: [nearest.at] }).actions, selection: [] };
}
