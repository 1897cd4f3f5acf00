import type { JSX } from "preact";
import { withOption } from "@/lib/steps/recipe_form.ts";
import type { Draft } from "@/lib/steps/recipe_text.ts";
import { STEPS } from "@/lib/steps/steps.ts";
import { Button } from "../Button.tsx";
import { Hint } from "../Text.tsx";
import { editButton, StepCard } from "./StepCard.tsx";

/** A step with an identity, so that its card follows it when it moves. */
export type KeyedDraft = Draft & { key: number };

interface RecipeEditorProps {
  drafts: readonly KeyedDraft[];
  onChange(drafts: KeyedDraft[]): void;
}

/** The cards of a recipe. Adding, moving and removing arrive at the form around it, as `edit`. */
export function RecipeEditor({ drafts, onChange }: RecipeEditorProps): JSX.Element {
  return (
    <>
      {!drafts.length && (
        <Hint>No steps yet: the script is only repaired and written in the chosen format.</Hint>
      )}
      <ol class="relative flex flex-col gap-3">
        {drafts.map((draft, i) => {
          const replace = (changed: Draft): void =>
            onChange(drafts.with(i, { ...draft, ...changed }));
          return (
            <li key={draft.key}>
              <StepCard
                draft={draft}
                index={i}
                isLast={i === drafts.length - 1}
                onToggle={(enabled) => replace({ ...draft, enabled })}
                onOption={(name, text) => replace(withOption(draft, name, text))}
              />
            </li>
          );
        })}
      </ol>
      <div role="group" aria-label="Add a step" class="flex flex-wrap gap-2">
        {STEPS.map(({ name, summary }) => (
          <Button
            key={name}
            {...editButton(`add:${name}`)}
            icon="plus"
            title={summary}
            aria-label={`Add ${name}`}
            class="!gap-1 !px-2.5"
          >
            {name}
          </Button>
        ))}
      </div>
    </>
  );
}
