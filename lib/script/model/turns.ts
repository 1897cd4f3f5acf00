import type { Action } from "./types.ts";

/** Whether the motion starts, ends or changes between up, down and still at `actions[index]`. */
export function isTurn(actions: readonly Action[], index: number): boolean {
  if (index === 0 || index === actions.length - 1) return true;
  const { pos } = actions[index];
  return Math.sign(pos - actions[index - 1].pos) !== Math.sign(actions[index + 1].pos - pos);
}
