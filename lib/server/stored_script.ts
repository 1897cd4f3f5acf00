import type { Entry } from "../catalog/entry.ts";
import { readSiblings } from "../formats/sibling_axes.ts";
import type { MeasuredFunscript } from "../funscript/types.ts";
import { NotFound } from "../host/http_error.ts";
import type { Context } from "../host/types.ts";
import { applyRecipe, parseRecipe } from "../steps/recipe.ts";

const MISSING = "No script has this link. It may have been deleted.";

/** The entry that the route's `:id` names. */
export async function requestedEntry({ params, state }: Context): Promise<Entry> {
  const entry = await state.catalog.find(params.id);
  if (!entry) throw new NotFound(MISSING);
  return entry;
}

/** That entry's script, after the steps in the query. */
export async function requestedScript(
  { url, state }: Context,
  entry: Entry,
): Promise<MeasuredFunscript> {
  const recipe = parseRecipe(url.searchParams.getAll("step"));
  const files = await state.catalog.files(entry.id);
  if (!files.length) throw new NotFound(MISSING);
  return applyRecipe(readSiblings(files, entry.details.format).script, recipe);
}
