import { measure } from "../model/add_funscript_metadata.ts";
import { onAxis } from "../model/axes.ts";
import { cleanActions } from "../model/clean_actions.ts";
import type { Action, Funscript, MeasuredFunscript } from "../model/types.ts";
import { halveActions, halveAsOneGroup, type HalveSettings } from "./halve_actions.ts";

export const SHORT_PAUSE_MS = 2000;

/** Every option is off unless given; `shortPauseDuration` is 2000 ms and `axis` is `all`. */
export type HalfSpeedOptions = Partial<HalveSettings & { axis: string }>;

/**
 * Halves the speed of a script and keeps it on the beat: each up-and-down pair becomes one stroke
 * of the same total time. The result is as long as the original, and nowhere faster than its
 * fastest move.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const actions = [0, 100, 0, 100, 0].map((pos, i) => ({ at: 500 * i, pos }));
 * assert.deepEqual(getHalfSpeedScript({ actions }).actions, [
 *   { at: 0, pos: 0 },
 *   { at: 1000, pos: 100 },
 *   { at: 2000, pos: 0 },
 * ]);
 * ```
 */
export function getHalfSpeedScript(
  script: Funscript,
  options: HalfSpeedOptions = {},
): MeasuredFunscript {
  const { axis = "all" } = options;
  const settings = withDefaults(options);
  return measure(onAxis(script, axis, (actions) => halveActions(cleanActions(actions), settings)));
}

/** Halves one run of strokes, without splitting it at its pauses. */
export function getHalfSpeedGroup(
  actions: readonly Action[],
  options: Partial<HalveSettings> = {},
): Action[] {
  return halveAsOneGroup(cleanActions(actions), withDefaults(options));
}

function withDefaults(options: Partial<HalveSettings>): HalveSettings {
  const { shortPauseDuration = 0 } = options;
  return {
    removeShortPauses: options.removeShortPauses ?? false,
    shortPauseDuration: shortPauseDuration > 0 ? shortPauseDuration : SHORT_PAUSE_MS,
    matchFirstDownstroke: options.matchFirstDownstroke ?? false,
    matchGroupEndPosition: options.matchGroupEndPosition ?? false,
    resetAfterPause: options.resetAfterPause ?? false,
    debugMode: options.debugMode ?? false,
  };
}
