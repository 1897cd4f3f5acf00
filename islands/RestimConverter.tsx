import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Button } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { ConversionFiles, ReadAs, ScriptPicker } from "@/components/convert/ConversionFiles.tsx";
import { ConversionStatus, NoPreview } from "@/components/convert/ConversionStatus.tsx";
import { ToolLayout } from "@/components/convert/ToolLayout.tsx";
import { Field } from "@/components/Field.tsx";
import { NeedsJavaScript, Notice } from "@/components/Notice.tsx";
import { RestimFields } from "@/components/restim/RestimFields.tsx";
import { RestimPreview, type RestimResult } from "@/components/restim/RestimPreview.tsx";
import { Folded, Hint } from "@/components/Text.tsx";
import { readChosenFile } from "@/lib/browser/dom/chosen_files.ts";
import { showAddress } from "@/lib/browser/dom/show_address.ts";
import { pinnedRevision, type SourceEntry } from "@/lib/script/files/source_entry.ts";
import { firstFieldError } from "@/lib/script/options/field_feedback.ts";
import { changedOptions, parseOptions } from "@/lib/script/options/options.ts";
import { recipeQuery } from "@/lib/script/options/recipe_text.ts";
import { importConfig } from "@/lib/script/restim/import_config.ts";
import { OUTPUTS } from "@/lib/script/restim/outputs.ts";
import { mergeTexts, RESTIM_OPTIONS } from "@/lib/script/restim/settings.ts";
import { stepLabels } from "@/lib/script/steps/step_labels.ts";
import { Conversion } from "@/lib/browser/converter/conversion.ts";

export interface RestimConverterProps {
  /** The settings that differ from their defaults. */
  texts: Record<string, string>;
  /** The steps that a script goes through first. */
  steps: string[];
  from: string;
  source?: SourceEntry;
  /** After a post without JavaScript. */
  error?: string;
  configNotes?: string[];
}

export function RestimConverter(props: RestimConverterProps): JSX.Element {
  const { steps } = props;
  const conversion = useMemo(() => new Conversion({ ...props, companions: OUTPUTS }), []);
  const texts = useSignal(props.texts);
  const configNotes = useSignal(props.configNotes);
  const result = useSignal<RestimResult | undefined>(undefined);
  // An empty field has its default, but no file ticked is a mistake.
  const settingsOf = (typed: Record<string, string>) =>
    parseOptions(
      RESTIM_OPTIONS,
      Object.entries(typed).filter(([name, text]) => text || name === "outputs"),
    );
  const linkTo = (typed: Record<string, string>): string =>
    `/restim${
      recipeQuery(steps, {
        script: conversion.source.value?.id,
        revision: pinnedRevision(conversion.source.value),
        from: conversion.from.value,
        ...Object.fromEntries(changedOptions(RESTIM_OPTIONS, typed)),
      })
    }`;

  useEffect(() => conversion.start(), []);
  useSignalEffect(() => showAddress(linkTo(texts.value)));
  useSignalEffect(() => {
    const typed = texts.value;
    conversion.preview(
      (worker, choice) => {
        const error = firstFieldError(RESTIM_OPTIONS, typed);
        if (error) throw new Error(error);
        return worker.run("restimPreview", { ...choice, steps, settings: settingsOf(typed) });
      },
      (latest) => result.value = latest,
    );
  });

  async function takeConfig(file?: File): Promise<void> {
    if (!file) return;
    try {
      const config = importConfig(await readChosenFile(file));
      texts.value = { ...texts.value, ...config.texts };
      configNotes.value = config.notes;
      conversion.error.value = "";
    } catch (error) {
      conversion.error.value = (error as Error).message;
    }
  }
  function takeFiles(files: File[]): void {
    const config = files.find(({ name }) => /(^|\/)config\.json$/i.test(name));
    takeConfig(config);
    const scripts = files.filter((file) => file !== config);
    if (!scripts.length) return;
    // A speed file that comes by itself belongs to the script that is already here.
    const joins = scripts.every(({ name }) => /\.speed\.\w+$/i.test(name));
    if (joins) conversion.add(scripts);
    else conversion.choose(scripts);
  }
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    conversion.work(async (worker, choice, report) =>
      conversion.deliver(
        await worker.run("restim", { ...choice, steps, settings: settingsOf(texts.value) }, report),
      )
    );
  }

  const settings = (
    <>
      <Notice tone="warning">
        <strong>These files set the strength of electrical stimulation.</strong>{" "}
        Start with restim's master volume low, and keep its stop within reach. Seeking skips the
        soft start. Never place electrodes above the waist, and do not use them with a heart
        condition or an implant.
      </Notice>
      <Notice tone="info" items={result.value?.notes} />
      <Card title="Settings">
        {steps.map((step, i) => <input key={i} type="hidden" name="step" value={step} />)}
        {steps.length > 0 && (
          <Hint>The script first goes through: {stepLabels(steps).join(", then ")}</Hint>
        )}
        <RestimFields
          texts={texts.value}
          onChange={(name, text) => texts.value = mergeTexts(texts.value, { [name]: text })}
        />
        <Folded summary="Import and input">
          <Field label="config.json of funscript-tools">
            <input
              type="file"
              name="config"
              accept=".json"
              class="max-w-full text-sm font-normal"
              onChange={(event) => takeConfig(event.currentTarget.files?.[0])}
            />
          </Field>
          <ReadAs value={conversion.from.value} onChange={(name) => conversion.from.value = name} />
        </Folded>
        {configNotes.value && (
          <Notice tone="info" items={configNotes.value}>Imported the settings.</Notice>
        )}
      </Card>
    </>
  );
  const actions = (
    <>
      <div class="flex items-center gap-3">
        <Button type="submit" look="primary" icon="download" disabled={!!conversion.progress.value}>
          Download zip
        </Button>
        <Hint>Start with restim's master volume low.</Hint>
      </div>
      <ConversionStatus conversion={conversion} />
    </>
  );
  const preview = (
    <>
      <ScriptPicker conversion={conversion} />
      {result.value
        ? <RestimPreview result={result.value} />
        : <NoPreview conversion={conversion} />}
    </>
  );
  return (
    <form
      method="post"
      action="/restim#result"
      enctype="multipart/form-data"
      class="flex flex-col gap-6"
      onSubmit={submit}
    >
      <NeedsJavaScript>
        Without JavaScript the server converts. Choose the scripts last: a preset or an import
        reloads this page.
      </NeedsJavaScript>
      <ToolLayout
        input={<ConversionFiles conversion={conversion} onFiles={takeFiles} />}
        preview={preview}
        isEmpty={!conversion.hasFiles}
        actions={actions}
      >
        {settings}
      </ToolLayout>
    </form>
  );
}
