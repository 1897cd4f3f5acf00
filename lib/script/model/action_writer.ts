import { clamp } from "./clamp.ts";
import { checkActionCount, checkLength } from "./limits.ts";
import type { Action } from "./types.ts";

/** Adds a point. It is rounded and clamped, and left out unless it comes after the last one. */
export type AddPoint = (timeMs: number, position: number) => void;

/**
 * Collects the clean actions of one script, for code that can make more than it was given. It
 * throws at the first action past a limit, so nothing beyond one is ever allocated.
 */
export class ActionWriter {
  #count: number;

  /** `reserved` is the number of actions that the script has besides. */
  constructor(reserved = 0) {
    this.#count = reserved;
  }

  /** A function that appends to one axis's `actions`. */
  appendTo(actions: Action[]): AddPoint {
    return (timeMs, position) => {
      const at = Math.round(timeMs) + 0;
      if (at <= (actions.length ? actions[actions.length - 1].at : -1)) return;
      checkActionCount(++this.#count);
      checkLength(at);
      actions.push({ at, pos: clamp(Math.round(position), 0, 100) + 0 });
    };
  }
}
