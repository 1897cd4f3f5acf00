/** The steps `offset`, `remap` and `limit`, as funscript-utils calls them. @module */
import { addFunscriptMetadata } from "../model/add_funscript_metadata.ts";
import { InputError } from "../model/input_error.ts";
import type { Funscript, MeasuredFunscript } from "../model/types.ts";
import { quoted } from "../model/wording.ts";
import { defaultsOf, type Values } from "../options/options.ts";
import { limit } from "../steps/limit.ts";
import { offset } from "../steps/offset.ts";
import { applyRecipe } from "../steps/recipe.ts";
import { remap } from "../steps/remap.ts";
import type { Step } from "../steps/step.ts";

/** Moves every axis and the chapters in time. Actions pushed before zero are dropped. */
export function getOffsetScript(script: Funscript, offsetMs: number): MeasuredFunscript {
  if (!Number.isFinite(offsetMs)) refuse("The offset", "a number", offsetMs);
  return applyStep(script, offset, { ms: offsetMs });
}

/** Stretches the lowest and highest position of each axis to `min` and `max`. */
export function getRemappedScript(script: Funscript, min: number, max: number): MeasuredFunscript {
  if (!Number.isFinite(min)) refuse("min", "a number", min);
  if (!Number.isFinite(max)) refuse("max", "a number", max);
  return applyStep(script, remap, { min, max });
}

/** Shortens the strokes that are faster than a device's limit, or than so many units a second. */
export function getLimitedScript(
  script: Funscript,
  maxSpeed: "handy" | "launch" | number,
): MeasuredFunscript {
  if (maxSpeed === "handy" || maxSpeed === "launch") {
    return applyStep(script, limit, { device: maxSpeed, maxSpeed: Infinity });
  }
  if (typeof maxSpeed !== "number" || !(maxSpeed > 0)) {
    refuse("maxSpeed", '"handy", "launch" or a number above 0', maxSpeed);
  }
  return applyStep(script, limit, { maxSpeed });
}

function applyStep(script: Funscript, step: Step, given: Values): MeasuredFunscript {
  const values = { ...defaultsOf(step.options), ...given };
  // A step takes a clean script, and this one may have been made by hand.
  return applyRecipe(addFunscriptMetadata(script), [{ step, values }]);
}

function refuse(name: string, expected: string, found: unknown): never {
  const shown = typeof found === "string" ? `the text ${quoted(found)}` : String(found);
  throw new InputError("invalid_parameter", `${name} must be ${expected}, not ${shown}.`);
}
