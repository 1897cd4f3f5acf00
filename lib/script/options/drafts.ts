import { InputError, naming } from "../model/input_error.ts";
import { LIMITS } from "../model/limits.ts";
import { formatCount, quoted } from "../model/wording.ts";
import { type Options, parseOptions, type Values } from "./options.ts";
import { type Draft, parseDraft } from "./recipe_text.ts";

/** What a line of a recipe can name: a transform in the converter, a tween in the generator. */
export interface StepKind<O extends Options = Options> {
  /** What a recipe calls it. */
  name: string;
  /** What a page calls it. */
  label: string;
  summary: string;
  options: O;
}

/** Splits the texts of a recipe into names and option texts, without judging them. */
export function parseDrafts(texts: readonly string[]): Draft[] {
  const written = texts.filter((text) => text.trim());
  if (written.length > LIMITS.recipeSteps) {
    const message = `The recipe has ${written.length} steps; the limit is ${LIMITS.recipeSteps}.`;
    throw new InputError("invalid_recipe", message);
  }
  if (written.some((text) => text.length > LIMITS.stepLength)) {
    throw new InputError(
      "invalid_recipe",
      `A step may have ${formatCount(LIMITS.stepLength)} characters.`,
    );
  }
  return written.map(parseDraft);
}

/** Validates the texts of a recipe against `kinds`. Steps that are switched off are left out. */
export function checkDrafts<K extends StepKind>(
  kinds: readonly K[],
  texts: readonly string[],
): { step: K; values: Values<K["options"]> }[] {
  return parseDrafts(texts).filter(({ enabled }) => enabled).map(({ name, options }) => {
    const step = kinds.find((kind) => kind.name === name);
    if (!step) {
      const names = kinds.map((kind) => kind.name).join(", ");
      throw new InputError("invalid_recipe", `Unknown step ${quoted(name)}. Steps: ${names}.`);
    }
    const given = Object.entries(options);
    return { step, values: naming(name, () => parseOptions<K["options"]>(step.options, given)) };
  });
}
