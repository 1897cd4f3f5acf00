import { type Lane, nearestIndex, replaceActions, timesOf } from "./lane.ts";

export function removeSelected({ actions, selection }: Lane): Lane {
  return { actions: replaceActions(actions, selection, []), selection: [] };
}

/** Removes the two neighbours of the action nearest to `timeMs`. */
export function isolate({ actions }: Lane, timeMs: number): Lane {
  const index = nearestIndex(actions, timeMs);
  const neighbours = [actions[index - 1], actions[index + 1]].filter(Boolean);
  return removeSelected({ actions, selection: timesOf(neighbours) });
}
