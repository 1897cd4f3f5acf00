import type { Action } from "./types.ts";

/** The speed, in units a second, that counts as the full level of a vibrator. */
export const FULL_VIBRATION_SPEED = 400;

/** Speed of the move between two actions in units a second; 0 when they share a time. */
export function getSpeed(a: Action, b: Action): number {
  const elapsedMs = Math.abs(b.at - a.at);
  return (elapsedMs && 1000 * Math.abs(b.pos - a.pos) / elapsedMs) || 0;
}

/**
 * Intensity of the move between two actions: half its speed, so that 100 is one full up-and-down
 * stroke a second.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(getIntensity({ at: 0, pos: 0 }, { at: 500, pos: 100 }), 100);
 * ```
 */
export function getIntensity(a: Action, b: Action): number {
  return getSpeed(a, b) / 2;
}
