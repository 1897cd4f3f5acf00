import { actionsBetween, type Lane, selectedActions, type Selection, timesOf } from "./lane.ts";

/** A stretch of time, and within it a range of positions. The edges are included. */
export interface Box {
  startMs: number;
  endMs: number;
  low?: number;
  high?: number;
}

/** Selects the actions in `box`, and with them those that are in `kept`. */
export function selectBox(lane: Lane, box: Box, kept: Selection = []): Lane {
  const { startMs, endMs, low = 0, high = 100 } = box;
  const inside = actionsBetween(lane.actions, startMs, endMs)
    .filter(({ pos }) => pos >= low && pos <= high);
  const times = timesOf(inside);
  return { ...lane, selection: kept.length ? sorted(new Set([...kept, ...times])) : times };
}

/** Adds the action at `timeMs` to the selection, or takes it out. */
export function toggleSelected(lane: Lane, timeMs: number): Lane {
  const others = lane.selection.filter((selected) => selected !== timeMs);
  if (others.length < lane.selection.length) return { ...lane, selection: others };
  return selectBox(lane, { startMs: timeMs, endMs: timeMs }, others);
}

export type StrokePart = "top" | "bottom" | "middle";

/** Narrows the selection to its tops, its bottoms, or what is neither. A hold counts as one. */
export function selectPart(lane: Lane, part: StrokePart): Lane {
  const selected = selectedActions(lane);
  const selection: number[] = [];
  let first = 0;
  while (first < selected.length) {
    const { pos } = selected[first];
    let end = first + 1;
    while (selected[end]?.pos === pos) end++;
    const neighbours = [selected[first - 1], selected[end]].flatMap((action) => action?.pos ?? []);
    if (partOf(pos, neighbours) === part) {
      for (let i = first; i < end; i++) selection.push(selected[i].at);
    }
    first = end;
  }
  return { ...lane, selection };
}

function partOf(pos: number, neighbours: number[]): StrokePart {
  if (!neighbours.length) return "middle";
  if (neighbours.every((other) => other < pos)) return "top";
  return neighbours.every((other) => other > pos) ? "bottom" : "middle";
}

function sorted(times: Iterable<number>): number[] {
  return [...times].sort((a, b) => a - b);
}
