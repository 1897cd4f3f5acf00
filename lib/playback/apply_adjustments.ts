import { MAIN_AXIS, mapAxes } from "../script/model/axes.ts";
import { limitSpeed } from "../script/model/limit_speed.ts";
import type { Funscript } from "../script/model/types.ts";

/** How a listener likes the main axis played. */
export interface Adjustments {
  /** Positions 0 and 100 are played at these. */
  min: number;
  max: number;
  invert: boolean;
  /** In units a second; 0 is no limit. */
  maxSpeed: number;
}

/** The script as a device should play it. It is `script` itself when there is nothing to change. */
export function applyAdjustments(
  script: Funscript,
  { min, max, invert, maxSpeed }: Adjustments,
): Funscript {
  if (min === 0 && max === 100 && !invert && !maxSpeed) return script;
  return mapAxes(script, (actions, axis) => {
    if (axis !== MAIN_AXIS) return actions;
    const ranged = actions.map(({ at, pos }) => ({
      at,
      pos: Math.round(min + (invert ? 100 - pos : pos) * (max - min) / 100),
    }));
    return maxSpeed ? limitSpeed(ranged, maxSpeed) : ranged;
  });
}
