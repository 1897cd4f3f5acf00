import { allActions } from "../model/axes.ts";
import type { Action, Funscript } from "../model/types.ts";
import { withAllActions } from "./axes.ts";
import { type CompactActions, compactActions, expandActions } from "./compact_actions.ts";
import { replaceActions } from "./lane.ts";

/** What turns one script into another. Its size follows the change, and not the script. */
export interface Patch {
  /** The other script without its actions. Its parts are shared, so they cost nothing. */
  outline: Funscript;
  /** For each of its axes, unless that is unchanged. */
  axes: (AxisPatch | undefined)[];
}

interface AxisPatch {
  removed: Int32Array;
  added: CompactActions;
}

/** About what an action with keys of its own takes in memory, and what an empty patch takes. */
const BYTES = { unusualAction: 80, patch: 1000 };

export function createPatch(from: Funscript, to: Funscript): Patch {
  const before = allActions(from);
  const after = allActions(to);
  return {
    outline: withAllActions(to, after.map(() => [])),
    axes: after.map((actions, i) =>
      actions === before[i] ? undefined : diffActions(before[i] ?? [], actions)
    ),
  };
}

export function applyPatch(script: Funscript, { outline, axes }: Patch): Funscript {
  const before = allActions(script);
  const after = axes.map((patch, i) =>
    patch ? replaceActions(before[i] ?? [], patch.removed, expandActions(patch.added)) : before[i]
  );
  return withAllActions(outline, after);
}

export function sizeOfPatch({ axes }: Patch): number {
  let bytes = BYTES.patch;
  for (const { removed, added } of axes.filter((patch) => patch !== undefined)) {
    bytes += removed.byteLength + added.times.byteLength + added.positions.byteLength;
    bytes += BYTES.unusualAction * (added.unusual?.size ?? 0);
  }
  return bytes;
}

/** The first axis whose actions a patch changes, and the first time at which it does. */
export function placeOfPatch({ axes }: Patch): { axis: number; atMs: number } | undefined {
  for (const [axis, patch] of axes.entries()) {
    const atMs = Math.min(patch?.removed[0] ?? Infinity, patch?.added.times[0] ?? Infinity);
    if (atMs < Infinity) return { axis, atMs };
  }
}

/** Edits share the actions that they leave alone, so comparing them by identity is enough. */
function diffActions(from: readonly Action[], to: readonly Action[]): AxisPatch {
  const removed: number[] = [];
  const added: Action[] = [];
  let index = 0;
  for (let i = 0; i < to.length; i++) {
    const action = to[i];
    if (from[index] === action) {
      index++;
      continue;
    }
    while (index < from.length && from[index].at < action.at) removed.push(from[index++].at);
    if (from[index] !== action) added.push(action);
    if (from[index]?.at === action.at) index++;
  }
  while (index < from.length) removed.push(from[index++].at);
  return { removed: Int32Array.from(removed), added: compactActions(added) };
}
