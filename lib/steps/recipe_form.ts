import { LIMITS } from "../funscript/limits.ts";
import { parseDrafts } from "./recipe.ts";
import type { Draft } from "./recipe_text.ts";
import { STEPS } from "./steps.ts";

/** Sets one option of a step. A default is left out, so that links stay short. */
export function withOption(draft: Draft, name: string, text: string): Draft {
  const { [name]: _old, ...others } = draft.options;
  const option = STEPS.find((step) => step.name === draft.name)?.options[name];
  const options = text === String(option?.default) ? others : { ...draft.options, [name]: text };
  return { ...draft, options };
}

/** Without the fields that were left empty, which then have their defaults. */
export function withoutBlanks(draft: Draft): Draft {
  const options = Object.entries(draft.options).filter(([, text]) => text !== "");
  return { ...draft, options: Object.fromEntries(options) };
}

/**
 * The recipe in a form or a query. The editor's card `i` sends `card.i` (the step's name),
 * `card.i.enabled` and `card.i.OPTION`; a link or a program sends plain `step` fields.
 */
export function draftsOfForm(fields: URLSearchParams): Draft[] {
  const drafts = parseDrafts(fields.getAll("step"));
  for (let i = 0; i < LIMITS.recipeSteps && fields.has(`card.${i}`); i++) {
    const prefix = `card.${i}.`;
    let draft: Draft = { name: fields.get(`card.${i}`)!, options: {}, enabled: false };
    for (const [field, text] of fields) {
      if (field === `${prefix}enabled`) draft.enabled = true;
      else if (field.startsWith(prefix)) {
        draft = withOption(draft, field.slice(prefix.length), text);
      }
    }
    drafts.push(withoutBlanks(draft));
  }
  return drafts;
}

/** Does what an editor's button asks: `add:NAME`, `remove:I`, `up:I` or `down:I`. */
export function editRecipe<D extends Draft>(
  drafts: readonly D[],
  edit: string,
  create: (draft: Draft) => D,
): D[] {
  const [verb, subject = ""] = edit.split(":");
  if (verb === "add" && drafts.length < LIMITS.recipeSteps) {
    return [...drafts, create({ name: subject, options: {}, enabled: true })];
  }
  const index = Number(subject);
  if (!drafts[index]) return [...drafts];
  const others = drafts.toSpliced(index, 1);
  if (verb === "remove") return others;
  return others.toSpliced(Math.max(0, index + (verb === "up" ? -1 : 1)), 0, drafts[index]);
}
