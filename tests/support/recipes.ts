import * as fc from "fast-check";
import { formatDraft } from "../../lib/script/options/recipe_text.ts";
import { applyRecipe, parseRecipe } from "../../lib/script/steps/recipe.ts";
import { actions, pairs } from "./scripts.ts";

export function convert(script: object, ...steps: string[]) {
  return applyRecipe(script, parseRecipe(steps));
}

/** `"0:10 400:90"` after the steps, in the same notation. */
export function after(text: string, ...steps: string[]): string {
  return pairs(convert({ actions: actions(text) }, ...steps).actions);
}

/** Any valid texts for a table of options, the ends of each range included. */
export function anyOptions(options: object, texts: Record<string, string[]> = {}) {
  const entries = Object.entries(options).map(([name, option]) => {
    const { kind, min, max } = option;
    const value = texts[name] ? fc.constantFrom(...texts[name]) : kind === "number"
      ? fc.oneof(
        fc.constantFrom(min, max),
        option.whole ? fc.integer({ min, max }) : fc.double({ min, max, noNaN: true }),
        fc.integer({ min: 0, max: 100 }).map((percent) => min + (max - min) * percent / 100).map((
          value,
        ) => option.whole ? Math.round(value) : Math.min(value, max)),
      )
      : kind === "boolean"
      ? fc.boolean()
      : fc.constantFrom(...Object.keys(option.choices ?? { [option.default]: "" }));
    return [name, value.map(String)];
  });
  return fc.record(Object.fromEntries(entries), { requiredKeys: [] });
}

/** Any valid text for one kind of step. */
export function anyStep({ name, options }, texts: Record<string, string[]> = {}) {
  return anyOptions(options, texts).map((options) => formatDraft({ name, options, enabled: true }));
}
