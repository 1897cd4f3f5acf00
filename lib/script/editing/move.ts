import { clamp } from "../model/clamp.ts";
import { LIMITS } from "../model/limits.ts";
import type { Action } from "../model/types.ts";
import { type Lane, replaceActions, selectedActions, selectedRuns, timesOf } from "./lane.ts";

/** Raises the selection by `units`, or lowers it. Each action stops at 0 and at 100. */
export function movePosition(lane: Lane, units: number): Lane {
  return mapPositions(lane, (pos) => clamp(pos + units, 0, 100));
}

export function invertSelected(lane: Lane): Lane {
  return mapPositions(lane, (pos) => 100 - pos);
}

/** Moves the selection in time as a block. It stops `gapMs` short of its unselected neighbours. */
export function moveInTime(lane: Lane, byMs: number, gapMs = 1): Lane {
  const { earliestMs, latestMs } = roomInTime(lane, gapMs);
  const shiftMs = clamp(byMs, earliestMs, latestMs);
  return shiftMs ? mapTimes(lane, ({ at }) => at + shiftMs) : lane;
}

/** How far `moveInTime` can go either way. */
export function roomInTime(lane: Lane, gapMs: number): { earliestMs: number; latestMs: number } {
  const { actions } = lane;
  let earliestMs = -Infinity;
  let latestMs = Infinity;
  for (const { first, last } of selectedRuns(lane)) {
    const floorMs = first > 0 ? actions[first - 1].at + gapMs : 0;
    const ceilingMs = last + 1 < actions.length ? actions[last + 1].at - gapMs : LIMITS.timeMs;
    earliestMs = Math.max(earliestMs, floorMs - actions[first].at);
    latestMs = Math.min(latestMs, ceilingMs - actions[last].at);
  }
  // A block that is already closer than the gap stays, and is not pushed back.
  return { earliestMs: Math.min(0, earliestMs), latestMs: Math.max(0, latestMs) };
}

/** Spaces the selection evenly. A single action goes half way between its neighbours. */
export function equalize(lane: Lane): Lane {
  const { actions, selection } = lane;
  if (selection.length === 1) {
    const [{ first }] = selectedRuns(lane);
    if (first === 0 || first === actions.length - 1) return lane;
    return mapTimes(lane, () => Math.round((actions[first - 1].at + actions[first + 1].at) / 2));
  }
  const stepMs = (selection.at(-1)! - selection[0]) / (selection.length - 1);
  return mapTimes(lane, (_action, i) => Math.round(selection[0] + i * stepMs));
}

function mapPositions(lane: Lane, change: (pos: number) => number): Lane {
  const changed = selectedActions(lane)
    .filter(({ pos }) => change(pos) !== pos)
    .map((action) => ({ ...action, pos: change(action.pos) }));
  return { ...lane, actions: replaceActions(lane.actions, [], changed) };
}

function mapTimes(lane: Lane, timeOf: (action: Action, index: number) => number): Lane {
  const moved = selectedActions(lane).map((action, i) => {
    const at = timeOf(action, i);
    return at === action.at ? action : { ...action, at };
  });
  if (moved.every(({ at }, i) => at === lane.selection[i])) return lane;
  const actions = replaceActions(lane.actions, lane.selection, moved);
  return { actions, selection: timesOf(moved) };
}
