import type { Action } from "../model/types.ts";

/** Actions in five bytes each, for keeping. Unlike objects, they are also quick to store. */
export interface CompactActions {
  times: Int32Array;
  positions: Uint8Array;
  /** The few that have more keys than a time and a position, by index. */
  unusual?: Map<number, Action>;
}

export function compactActions(actions: readonly Action[]): CompactActions {
  const compact: CompactActions = {
    times: new Int32Array(actions.length),
    positions: new Uint8Array(actions.length),
  };
  for (let i = 0; i < actions.length; i++) {
    compact.times[i] = actions[i].at;
    compact.positions[i] = actions[i].pos;
    if (!hasOtherKeys(actions[i])) continue;
    compact.unusual ??= new Map();
    compact.unusual.set(i, actions[i]);
  }
  return compact;
}

export function expandActions({ times, positions, unusual }: CompactActions): Action[] {
  const actions: Action[] = [];
  for (let i = 0; i < times.length; i++) {
    actions.push(unusual?.get(i) ?? { at: times[i], pos: positions[i] });
  }
  return actions;
}

function hasOtherKeys(action: Action): boolean {
  for (const key in action) if (key !== "at" && key !== "pos") return true;
  return false;
}
