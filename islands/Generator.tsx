import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Button, LinkButton } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { RecipeEditor } from "@/components/convert/RecipeEditor.tsx";
import { SaveAs } from "@/components/convert/SaveAs.tsx";
import { ToolLayout } from "@/components/convert/ToolLayout.tsx";
import { Field, Input } from "@/components/Field.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { Stage } from "@/components/player/Stage.tsx";
import { StatList } from "@/components/StatList.tsx";
import { saveFile } from "@/lib/browser/dom/save_file.ts";
import { showAddress } from "@/lib/browser/dom/show_address.ts";
import { writableFormat } from "@/lib/script/formats/formats.ts";
import { writeFile } from "@/lib/script/files/write_file.ts";
import { LIMITS } from "@/lib/script/model/limits.ts";
import { getStats } from "@/lib/script/model/stats.ts";
import type { Funscript } from "@/lib/script/model/types.ts";
import { type Draft, recipeQuery } from "@/lib/script/options/recipe_text.ts";
import { generatePattern } from "@/lib/script/patterns/generate_pattern.ts";
import { TWEEN } from "@/lib/script/patterns/tween_options.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";
import { RecipeDrafts } from "@/lib/browser/converter/recipe_drafts.ts";
import { connectedDevices, stopEverything } from "@/lib/browser/shell/shell.ts";

export interface GeneratorProps {
  drafts: Draft[];
  format: string;
  title: string;
  maySave: boolean;
  /** After a refused post. */
  error?: string;
}

/** A half-typed number is often invalid, so it stops a device only after a pause in the typing. */
const SETTLE_MS = 600;
const FORM_ID = "pattern";

export function Generator(props: GeneratorProps): JSX.Element {
  const session = useSession();
  const recipe = useMemo(() => new RecipeDrafts([TWEEN], props.drafts), []);
  const format = useSignal(props.format);
  const problem = useSignal(props.error);
  const typing = useSignal(false);
  const stats = useComputed(() => getStats(session.script.value ?? { actions: [] }));
  const lifetime = useMemo(() => new AbortController(), []);
  useEffect(() => () => lifetime.abort(), []);

  function generate(steps: readonly string[]): Funscript | undefined {
    try {
      recipe.checkFields();
      return generatePattern(steps);
    } catch (error) {
      problem.value = (error as Error).message;
    }
  }
  useSignalEffect(() => showAddress(`/generate${recipeQuery(recipe.texts.value)}`));
  useSignalEffect(() => {
    const steps = recipe.texts.value;
    // Half-typed numbers make wild patterns, so a device gets only a finished one.
    const mayMove = connectedDevices.peek().length > 0 || session.wantsToPlay.peek();
    const unfinished = typing.value && mayMove;
    const timer = setTimeout(() => {
      if (problem.value !== props.error || session.script.value) problem.value = "";
      const script = generate(steps);
      if (!script) stopEverything();
      if (!script || !unfinished) session.script.value = script;
    }, unfinished ? SETTLE_MS : 0);
    return () => clearTimeout(timer);
  });

  function noteTyping(event: Event): void {
    typing.value = (event.target as HTMLInputElement).type === "text";
  }
  function finishTyping(): void {
    // Another window can take the focus in the middle of a number.
    if (document.hasFocus()) typing.value = false;
  }
  function submit(event: SubmitEvent): void {
    if (recipe.handleSubmit(event) || (event.submitter as HTMLButtonElement)?.name === "save") {
      return;
    }
    event.preventDefault();
    const script = generate(recipe.texts.value);
    if (script) {
      saveFile(writeFile(script, writableFormat(format.value), "pattern"), lifetime.signal);
    }
  }

  const editor = (
    <form
      id={FORM_ID}
      method="post"
      action="/generate"
      class="flex flex-col gap-4 lg:gap-6"
      onSubmit={submit}
    >
      <Card title="Timeline">
        <div
          class="contents"
          onInputCapture={noteTyping}
          onKeyDown={(event) => event.key === "Enter" && finishTyping()}
          onFocusOut={finishTyping}
        >
          <RecipeEditor recipe={recipe} />
        </div>
      </Card>
      <Card title="File">
        <div class="grid gap-4 sm:grid-cols-2">
          <SaveAs format={format} />
          {props.maySave && (
            <Field label="Title in the catalog">
              <Input
                type="text"
                name="title"
                defaultValue={props.title}
                maxLength={LIMITS.titleLength}
              />
            </Field>
          )}
        </div>
        <LinkButton href={`/editor${recipeQuery(recipe.texts.value)}`} class="w-fit no-js:hidden">
          Open in the editor
        </LinkButton>
      </Card>
    </form>
  );
  const preview = (
    <div class="flex flex-col gap-4">
      <Stage session={session} />
      <div class={session.script.value ? "" : "invisible"}>
        <StatList stats={stats.value} />
      </div>
    </div>
  );
  const actions = (
    <>
      <div class="flex flex-wrap gap-2">
        <Button type="submit" form={FORM_ID} look="primary" icon="download">Download</Button>
        {props.maySave && (
          <Button type="submit" form={FORM_ID} name="save" formAction="/generate/save">
            Save to catalog
          </Button>
        )}
      </div>
      <Notice tone="error">{problem.value}</Notice>
    </>
  );
  return (
    <ToolLayout preview={preview} actions={actions}>
      {editor}
      <Card title="Adjust" class="no-js:hidden">
        <Adjustments />
      </Card>
    </ToolLayout>
  );
}
