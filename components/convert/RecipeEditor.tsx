import type { JSX } from "preact";
import { LIMITS } from "@/lib/script/model/limits.ts";
import type { RecipeDrafts } from "@/lib/browser/converter/recipe_drafts.ts";
import { AnimatedList } from "../AnimatedList.tsx";
import { Button } from "../Button.tsx";
import { editButton, StepCard } from "./StepCard.tsx";

/** The cards of a recipe. Adding, moving and removing arrive at the form around it, as `edit`. */
export function RecipeEditor({ recipe }: { recipe: RecipeDrafts }): JSX.Element {
  const drafts = recipe.all.value;
  return (
    <>
      {/* Enter in a field presses a form's first button, which must not move a card. */}
      <button type="submit" hidden {...editButton("nothing")} />
      <AnimatedList label="Steps" keys={drafts.map(({ key }) => key)}>
        {drafts.map((draft, i) => (
          <li key={draft.key}>
            <StepCard recipe={recipe} draft={draft} index={i} isLast={i === drafts.length - 1} />
          </li>
        ))}
      </AnimatedList>
      <div role="group" aria-label="Add a step" class="flex flex-wrap gap-1.5">
        {recipe.kinds.map(({ name, label, summary }) => (
          <Button
            key={name}
            {...editButton(`add:${name}`)}
            icon="plus"
            title={summary}
            aria-label={`Add ${label}`}
            disabled={drafts.length >= LIMITS.recipeSteps}
            class="!h-9 !gap-1 !pl-2 !pr-3"
          >
            {label}
          </Button>
        ))}
      </div>
    </>
  );
}
