import { measure } from "../funscript/add_funscript_metadata.ts";
import { countActions, mapAxes } from "../funscript/axes.ts";
import { cleanActions } from "../funscript/clean_actions.ts";
import { InputError, naming } from "../funscript/input_error.ts";
import { checkActionCount, LIMITS } from "../funscript/limits.ts";
import type { Funscript, MeasuredFunscript } from "../funscript/types.ts";
import { quoted } from "../funscript/wording.ts";
import { parseOptions, type Values } from "./options.ts";
import { type Draft, parseDraft } from "./recipe_text.ts";
import type { Step } from "./step.ts";
import { STEPS } from "./steps.ts";

/** The steps to apply, in order, each with a valid value for every option. */
export type Recipe = readonly { step: Step; values: Values }[];

/** Validates steps written `name` or `name:option=value,…`. Those switched off are left out. */
export function parseRecipe(texts: readonly string[]): Recipe {
  return parseDrafts(texts).filter(({ enabled }) => enabled).map(checkDraft);
}

/** Splits the texts of a recipe into names and option texts, without judging them. */
export function parseDrafts(texts: readonly string[]): Draft[] {
  const written = texts.filter((text) => text.trim());
  if (written.length > LIMITS.recipeSteps) {
    const message = `The recipe has ${written.length} steps; the limit is ${LIMITS.recipeSteps}.`;
    throw new InputError("invalid_recipe", message);
  }
  return written.map(parseDraft);
}

/** Validates one step. */
export function checkDraft({ name, options }: Draft): Recipe[number] {
  const step = STEPS.find((candidate) => candidate.name === name);
  if (!step) {
    const names = STEPS.map((known) => known.name).join(", ");
    throw new InputError("invalid_recipe", `Unknown step ${quoted(name)}. Steps: ${names}.`);
  }
  return { step, values: naming(name, () => parseOptions(step.options, Object.entries(options))) };
}

/** Runs a clean script through a recipe. */
export function applyRecipe(script: Funscript, recipe: Recipe): MeasuredFunscript {
  return measure(recipe.reduce((input, { step, values }) =>
    naming(step.name, () => {
      const output = mapAxes(step.apply(input, values), (actions) => cleanActions(actions));
      checkActionCount(countActions(output));
      if (output.actions.length || !input.actions.length) return output;
      throw new InputError("no_actions", "With these settings no actions are left.");
    }), script));
}
