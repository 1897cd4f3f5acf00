import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Preset, PRESETS } from "@/lib/script/steps/presets.ts";
import { stepLabels } from "@/lib/script/steps/step_labels.ts";
import type { RecipeDrafts } from "@/lib/browser/converter/recipe_drafts.ts";
import { savedPresets, savePreset } from "@/lib/browser/converter/saved_presets.ts";
import { Button, LinkButton } from "../Button.tsx";
import { Field, Input } from "../Field.tsx";
import { Folded } from "../Text.tsx";

interface PresetsProps {
  recipe: RecipeDrafts;
  /** The address of this page with other steps. */
  linkTo(steps: readonly string[]): string;
}

/** Recipes that are one click away: ours, and those saved in this browser. */
export function Presets({ recipe, linkTo }: PresetsProps): JSX.Element {
  const [saved, setSaved] = useState<Preset[]>([]);
  const [replaced, setReplaced] = useState<readonly string[]>([]);
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => setSaved(savedPresets()), []);

  const link = ({ label, steps }: Preset): JSX.Element => (
    <LinkButton
      key={label}
      look={steps.join("&") === recipe.texts.value.join("&") ? "selected" : "plain"}
      title={stepLabels(steps).join(", then ")}
      href={linkTo(steps)}
      onClick={(event) => {
        event.preventDefault();
        setReplaced(recipe.texts.value);
        recipe.replace(steps);
      }}
    >
      {label}
    </LinkButton>
  );
  function save(event: Event): void {
    event.preventDefault();
    const input = form.current!.querySelector("input")!;
    const label = input.value.trim() || `Preset ${saved.length + 1}`;
    setSaved(savePreset(label, recipe.texts.value));
    input.value = "";
  }
  return (
    <>
      <nav aria-label="Presets" class="flex flex-wrap gap-2">
        {PRESETS.map(link)}
        {replaced.length > 0 && link({ label: "Previous steps", steps: replaced })}
      </nav>
      <div class="no-js:hidden">
        <Folded summary={`My presets${saved.length ? ` (${saved.length})` : ""}`}>
          {saved.map((preset) => (
            <div key={preset.label} class="flex gap-1">
              {link(preset)}
              <Button
                look="quiet"
                icon="close"
                label={`Delete the preset ${preset.label}`}
                onClick={() => setSaved(savePreset(preset.label))}
              />
            </div>
          ))}
          <div ref={form} class="grid grid-cols-[1fr_auto] items-end gap-2">
            <Field label="Name for these steps">
              <Input type="text" maxLength={24} onKeyDown={(e) => e.key === "Enter" && save(e)} />
            </Field>
            <Button disabled={!recipe.all.value.length} onClick={save}>Save preset</Button>
          </div>
        </Folded>
      </div>
    </>
  );
}
