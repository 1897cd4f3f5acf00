import type { Action } from "../script/model/types.ts";

/** Times and positions in turn. A worker sends this a hundred times as fast as objects. */
export type PackedActions = Int32Array;

export function packActions(actions: readonly Action[]): PackedActions {
  const packed = new Int32Array(2 * actions.length);
  actions.forEach(({ at, pos }, i) => {
    packed[2 * i] = at;
    packed[2 * i + 1] = pos;
  });
  return packed;
}

export function unpackActions(packed: PackedActions): Action[] {
  const actions: Action[] = [];
  for (let i = 0; i < packed.length; i += 2) actions.push({ at: packed[i], pos: packed[i + 1] });
  return actions;
}
