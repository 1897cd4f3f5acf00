import { mapAxes } from "./axes.ts";
import { cleanActions } from "./clean_actions.ts";
import { getSpeed } from "./speed.ts";
import { endOf, getMotion } from "./stats.ts";
import type { Action, Funscript, MeasuredFunscript } from "./types.ts";

/**
 * Returns a clean copy of `script` with `metadata.durationMs` and `metadata.averageIntensity`
 * worked out from its actions.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { metadata } = addFunscriptMetadata({
 *   actions: [{ at: 0, pos: 0 }, { at: 500, pos: 100 }, { at: 9000, pos: 100 }],
 * });
 * assert.equal(metadata.durationMs, 9000);
 * assert.equal(metadata.averageIntensity, 100);
 * ```
 */
export function addFunscriptMetadata(script: Funscript): MeasuredFunscript {
  return measure(mapAxes(script, (actions) => [...cleanActions(actions)]));
}

/** Brings the computed metadata of an already clean script up to date. */
export function measure(script: Funscript): MeasuredFunscript {
  const durationMs = endOf(script.actions);
  const averageIntensity = getMotion(script.actions).averageSpeed / 2;
  const stated = script.metadata?.duration;
  const duration = Math.max(Number.isFinite(stated) ? stated! : 0, durationMs / 1000);
  const metadata: MeasuredFunscript["metadata"] = {
    ...script.metadata,
    duration,
    durationMs,
    averageIntensity,
  };
  // funscript.io writes this figure. A file that has it keeps it, true to the present actions.
  if ("average_speed" in metadata) metadata.average_speed = plainMeanSpeed(script.actions);
  return { ...script, metadata };
}

function plainMeanSpeed(actions: readonly Action[]): number {
  let sum = 0;
  for (let i = 1; i < actions.length; i++) sum += getSpeed(actions[i - 1], actions[i]);
  return sum && sum / (actions.length - 1);
}
