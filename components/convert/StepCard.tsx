import type { JSX } from "preact";
import type { Draft } from "@/lib/script/options/recipe_text.ts";
import type { RecipeDrafts } from "@/lib/browser/converter/recipe_drafts.ts";
import { Button } from "../Button.tsx";
import type { IconName } from "../Icon.tsx";
import { Notice } from "../Notice.tsx";
import { OptionFields } from "../OptionFields.tsx";

/** Makes a button edit the recipe. Without JavaScript it reloads the page with the new one. */
export function editButton(edit: string): object {
  return { type: "submit", name: "edit", value: edit, formMethod: "get", formNoValidate: true };
}

interface StepCardProps {
  recipe: RecipeDrafts;
  draft: Draft;
  index: number;
  isLast: boolean;
}

export function StepCard({ recipe, draft, index, isLast }: StepCardProps): JSX.Element {
  const step = recipe.kinds.find(({ name }) => name === draft.name);
  const title = step?.label ?? draft.name;
  const field = `card.${index}`;
  const unknown = Object.keys(draft.options).filter((name) =>
    step && !Object.hasOwn(step.options, name)
  );
  const action = (verb: string, icon: IconName, label: string, idle = false): JSX.Element => (
    // Not `disabled`, which would drop the keyboard's focus when the card reaches an end.
    <Button
      {...editButton(`${verb}:${index}`)}
      look="quiet"
      icon={icon}
      label={label}
      aria-disabled={idle}
      class={idle ? "opacity-30" : ""}
    />
  );
  return (
    <div class="flex flex-col gap-3 rounded-lg border bg-card p-3">
      <input type="hidden" name={field} value={draft.name} />
      <div class="flex items-center">
        <label class="flex min-w-0 flex-1 cursor-pointer items-center gap-3">
          <input
            type="checkbox"
            name={`${field}.enabled`}
            checked={draft.enabled}
            class="h-4 w-4 shrink-0"
            onChange={(event) => recipe.setEnabled(index, event.currentTarget.checked)}
          />
          <span class="min-w-0 break-words">
            <span class={`block font-semibold ${draft.enabled ? "" : "line-through"}`}>
              {title}
            </span>
            <span class="block text-sm text-muted">{step?.summary ?? "Not a known step"}</span>
          </span>
        </label>
        {action("up", "up", `Move ${title} up`, index === 0)}
        {action("down", "down", `Move ${title} down`, isLast)}
        {action("remove", "close", `Remove ${title}`)}
      </div>
      <div hidden={!draft.enabled} class="flex flex-col gap-3 empty:hidden">
        <Notice tone="error">
          {unknown.length > 0 &&
            `Unknown option: ${unknown.join(", ")}. Changing any field removes it.`}
        </Notice>
        {step && (
          <OptionFields
            options={step.options}
            texts={draft.options}
            prefix={`${field}.`}
            onChange={(name, text) => recipe.setOption(index, name, text)}
          />
        )}
      </div>
    </div>
  );
}
