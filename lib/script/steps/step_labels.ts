import { parseDraft } from "../options/recipe_text.ts";
import { STEPS } from "./steps.ts";

/** What a page calls each of the steps that are switched on. An unknown step keeps its name. */
export function stepLabels(texts: readonly string[]): string[] {
  return texts.map(parseDraft)
    .filter(({ enabled }) => enabled)
    .map(({ name }) => STEPS.find((step) => step.name === name)?.label ?? name);
}
