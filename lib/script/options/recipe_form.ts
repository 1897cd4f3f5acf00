import { LIMITS } from "../model/limits.ts";
import { parseDrafts, type StepKind } from "./drafts.ts";
import { type Draft, formatDraft, recipeQuery } from "./recipe_text.ts";

/** Sets one option of a step. A default is left out, so that links stay short. */
export function withOption<D extends Draft>(
  kinds: readonly StepKind[],
  draft: D,
  name: string,
  text: string,
): D {
  const known = kinds.find((kind) => kind.name === draft.name)?.options ?? {};
  // A misspelt option from a link has no field, so any edit takes it away.
  const options = Object.entries({ ...draft.options, [name]: text })
    .filter(([key, value]) => Object.hasOwn(known, key) && value !== String(known[key].default));
  return { ...draft, options: Object.fromEntries(options) };
}

/** The texts of an edited recipe. A field that was left empty has its default. */
export function textsOf(drafts: readonly Draft[]): string[] {
  return drafts.map((draft) => {
    const options = Object.entries(draft.options).filter(([, text]) => text !== "");
    return formatDraft({ ...draft, options: Object.fromEntries(options) });
  });
}

/**
 * The recipe in a form or a query. The editor's card `i` sends `card.i` (the step's name),
 * `card.i.enabled` and `card.i.OPTION`; a link or a program sends plain `step` fields.
 */
export function draftsOfForm(kinds: readonly StepKind[], fields: URLSearchParams): Draft[] {
  const drafts = parseDrafts(fields.getAll("step"));
  for (let i = 0; i < LIMITS.recipeSteps && fields.has(`card.${i}`); i++) {
    let draft: Draft = { name: fields.get(`card.${i}`)!, options: {}, enabled: false };
    draft.enabled = fields.has(`card.${i}.enabled`);
    for (const name of Object.keys(kinds.find((kind) => kind.name === draft.name)?.options ?? {})) {
      const text = fields.getAll(`card.${i}.${name}`).at(-1);
      if (text) draft = withOption(kinds, draft, name, text);
    }
    drafts.push(draft);
  }
  return drafts;
}

/** Does what an editor's button asks: `add:NAME`, `remove:I`, `up:I`, `down:I`, or nothing. */
export function editRecipe<D extends Draft>(
  drafts: readonly D[],
  edit: string,
  create: (draft: Draft) => D,
): D[] {
  const [verb, subject] = edit.split(":");
  if (verb === "add" && subject && drafts.length < LIMITS.recipeSteps) {
    return [...drafts, create({ name: subject, options: {}, enabled: true })];
  }
  const index = Number(subject);
  if (!drafts[index]) return [...drafts];
  const others = drafts.toSpliced(index, 1);
  if (verb === "remove") return others;
  return others.toSpliced(Math.max(0, index + (verb === "up" ? -1 : 1)), 0, drafts[index]);
}

/**
 * Answers a button of the recipe editor without JavaScript: the address of the edited recipe, with
 * the `kept` parameters. Undefined when `url` holds no such button.
 */
export function editedAddress(
  url: URL,
  drafts: readonly Draft[],
  kept: Record<string, string | undefined>,
): string | undefined {
  const edit = url.searchParams.get("edit");
  if (!edit) return undefined;
  const steps = textsOf(editRecipe(drafts, edit, (draft) => draft));
  return url.pathname + recipeQuery(steps, kept);
}
