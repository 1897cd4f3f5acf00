import { measure } from "../model/add_funscript_metadata.ts";
import { countActions, mapAxes } from "../model/axes.ts";
import { cleanActions } from "../model/clean_actions.ts";
import { InputError, naming } from "../model/input_error.ts";
import { checkActionCount } from "../model/limits.ts";
import type { Funscript, MeasuredFunscript } from "../model/types.ts";
import { checkDrafts } from "../options/drafts.ts";
import type { Values } from "../options/options.ts";
import type { Step } from "./step.ts";
import { STEPS } from "./steps.ts";

/** The steps to apply, in order, each with a valid value for every option. */
export type Recipe = readonly { step: Step; values: Values }[];

/** Validates steps written `name` or `name:option=value,…`. Those switched off are left out. */
export function parseRecipe(texts: readonly string[]): Recipe {
  return checkDrafts(STEPS, texts);
}

/** Runs a clean script through a recipe. `afterStep` sees the result of each step. */
export function applyRecipe(
  script: Funscript,
  recipe: Recipe,
  afterStep?: (script: Funscript) => void,
): MeasuredFunscript {
  return measure(recipe.reduce((input, { step, values }) =>
    naming(step.name, () => {
      const output = withoutEmptyAxes(
        mapAxes(step.apply(input, values), (actions) => cleanActions(actions)),
      );
      checkActionCount(countActions(output));
      afterStep?.(output);
      if (output.actions.length || !input.actions.length) return output;
      throw new InputError("no_actions", "With these settings no actions are left.");
    }), script));
}

function withoutEmptyAxes(script: Funscript): Funscript {
  const { channels = {}, ...rest } = script;
  const left = Object.entries(channels).filter(([, { actions }]) => actions.length);
  return left.length ? { ...script, channels: Object.fromEntries(left) } : rest as Funscript;
}
