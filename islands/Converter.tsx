import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { type KeyedDraft, RecipeEditor } from "@/components/convert/RecipeEditor.tsx";
import { DropZone } from "@/components/DropZone.tsx";
import { Field, Select } from "@/components/Field.tsx";
import { Notice } from "@/components/Notice.tsx";
import { readChosenFile } from "@/lib/browser/chosen_files.ts";
import { saveFile } from "@/lib/browser/save_file.ts";
import { WRITABLE_FORMATS, writableFormat } from "@/lib/formats/formats.ts";
import { readScript } from "@/lib/formats/read_script.ts";
import { writeFile } from "@/lib/formats/write_file.ts";
import { applyRecipe, parseRecipe } from "@/lib/steps/recipe.ts";
import { editRecipe, withoutBlanks } from "@/lib/steps/recipe_form.ts";
import { type Draft, formatDraft, recipeQuery } from "@/lib/steps/recipe_text.ts";

export interface ConverterProps {
  drafts: Draft[];
  format: string;
  error?: string;
}

let lastKey = 0;
const keyed = (draft: Draft): KeyedDraft => ({ ...draft, key: ++lastKey });

export function Converter(props: ConverterProps): JSX.Element {
  const drafts = useSignal(props.drafts.map(keyed));
  const format = useSignal(props.format);
  const file = useSignal<File | undefined>(undefined);
  const error = useSignal(props.error);
  const warnings = useSignal<string[]>([]);
  const steps = (): string[] => drafts.value.map(withoutBlanks).map(formatDraft);
  useSignalEffect(() =>
    history.replaceState(null, "", `/convert${recipeQuery(steps(), { format: format.value })}`)
  );

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { name, value } = event.submitter as HTMLButtonElement;
    if (name === "edit") return void (drafts.value = editRecipe(drafts.value, value, keyed));
    try {
      if (!file.value) throw new Error("Choose a file first.");
      const { name, bytes } = await readChosenFile(file.value);
      const reading = readScript(bytes, { name });
      saveFile(
        writeFile(
          applyRecipe(reading.script, parseRecipe(steps())),
          writableFormat(format.value),
          name,
        ),
      );
      warnings.value = reading.warnings;
      error.value = "";
    } catch (failure) {
      error.value = (failure as Error).message;
    }
  }

  return (
    <form
      method="post"
      action="/convert"
      enctype="multipart/form-data"
      class="flex flex-col gap-6"
      onSubmit={submit}
    >
      <DropZone
        name="file"
        label="Choose a script"
        hint={file.value?.name ?? "or drop it here"}
        onFiles={([chosen]) => file.value = chosen}
      />
      <Card title="Steps">
        <RecipeEditor drafts={drafts.value} onChange={(changed) => drafts.value = changed} />
      </Card>
      <Notice tone="error">{error.value}</Notice>
      <Notice tone="warning" items={warnings.value} />
      <div class="flex items-end gap-2">
        <Field label="Save as">
          <Select
            name="format"
            value={format.value}
            choices={WRITABLE_FORMATS.map(({ name, label }) => [name, label])}
            onChange={(event) => format.value = event.currentTarget.value}
          />
        </Field>
        <Button type="submit" look="primary" icon="download">Convert</Button>
      </div>
    </form>
  );
}
