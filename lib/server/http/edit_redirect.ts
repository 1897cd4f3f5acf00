import type { Context } from "../host/types.ts";
import { editRecipe, textsOf } from "../../script/options/recipe_form.ts";
import { type Draft, recipeQuery } from "../../script/options/recipe_text.ts";

/** Answers a button of the recipe editor without JavaScript: a link to the edited recipe. */
export function editRedirect(
  { url, redirect }: Context,
  drafts: readonly Draft[],
  kept: Record<string, string | undefined>,
): Response | undefined {
  const edit = url.searchParams.get("edit");
  if (!edit) return undefined;
  const steps = textsOf(editRecipe(drafts, edit, (draft) => draft));
  return redirect(url.pathname + recipeQuery(steps, kept), 303);
}
