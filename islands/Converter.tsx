import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Button, LinkButton } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { ConversionFiles, ReadAs, ScriptPicker } from "@/components/convert/ConversionFiles.tsx";
import { ConversionStatus, NoPreview } from "@/components/convert/ConversionStatus.tsx";
import { Comparison, type Version } from "@/components/convert/Comparison.tsx";
import { Presets } from "@/components/convert/Presets.tsx";
import { RecipeEditor } from "@/components/convert/RecipeEditor.tsx";
import { Reference } from "@/components/convert/Reference.tsx";
import { SaveAs } from "@/components/convert/SaveAs.tsx";
import { ToolLayout } from "@/components/convert/ToolLayout.tsx";
import { VariantField } from "@/components/convert/VariantField.tsx";
import { CopyButton } from "@/components/CopyButton.tsx";
import { Select } from "@/components/Field.tsx";
import { NeedsJavaScript, Notice } from "@/components/Notice.tsx";
import { reportInvalidField } from "@/lib/browser/dom/invalid_field.ts";
import { showAddress } from "@/lib/browser/dom/show_address.ts";
import { pinnedRevision, type SourceEntry } from "@/lib/script/files/source_entry.ts";
import { uploadForm } from "@/lib/browser/upload/upload_form.ts";
import { unpackActions } from "@/lib/workers/packed_actions.ts";
import { type Draft, recipeQuery } from "@/lib/script/options/recipe_text.ts";
import { STEPS } from "@/lib/script/steps/steps.ts";
import { RecipeDrafts } from "@/lib/browser/converter/recipe_drafts.ts";
import { Conversion } from "@/lib/browser/converter/conversion.ts";
import { goTo } from "@/lib/browser/shell/go_to.ts";

export interface ConverterProps {
  drafts: Draft[];
  format: string;
  from: string;
  /** The label for the names of the results, as typed. */
  variant: string;
  source?: SourceEntry;
  maySave: boolean;
  /** After a refused post without JavaScript. */
  error?: string;
}

type Preview =
  & Record<"before" | "after", Version>
  & Record<"axes" | "warnings" | "losses", string[]>;

export function Converter(props: ConverterProps): JSX.Element {
  const conversion = useMemo(() => new Conversion(props), []);
  const recipe = useMemo(() => new RecipeDrafts(STEPS, props.drafts), []);
  const format = useSignal(props.format);
  const variant = useSignal(props.variant);
  const axis = useSignal("");
  const preview = useSignal<Preview | undefined>(undefined);
  const settings = () => ({ steps: recipe.texts.value, format: format.value });
  const linkTo = (steps: readonly string[], script = conversion.source.value?.id): string =>
    `/convert${
      recipeQuery(steps, {
        format: format.value.replace(/^funscript$/, ""),
        from: conversion.from.value,
        variant: variant.value,
        script,
        revision: script && pinnedRevision(conversion.source.value),
      })
    }`;

  useEffect(() => conversion.start(), []);
  useSignalEffect(() => showAddress(linkTo(recipe.texts.value)));
  useSignalEffect(() => {
    const wanted = { ...settings(), axis: axis.value };
    conversion.preview(
      (worker, choice) => {
        recipe.checkFields();
        return worker.run("preview", { ...choice, ...wanted });
      },
      (result) => {
        preview.value = result && {
          ...result,
          before: { ...result.before, actions: unpackActions(result.before.actions) },
          after: { ...result.after, actions: unpackActions(result.after.actions) },
        };
      },
    );
  });

  function submit(event: SubmitEvent): void {
    if (recipe.handleSubmit(event) || (event.submitter as HTMLButtonElement)?.name === "copy") {
      return;
    }
    event.preventDefault();
    const wanted = { ...settings(), variant: variant.value };
    conversion.work(async (worker, choice, report) =>
      conversion.deliver(await worker.run("convert", { ...choice, ...wanted }, report))
    );
  }
  const saveToCatalog = (): Promise<void> =>
    conversion.work(async (worker, choice, report) => {
      const { name, bytes } = await worker.run("derive", { ...choice, ...settings() });
      const form = new FormData();
      form.set("file", new File([bytes], name));
      const { id } = await uploadForm<{ id: string }>("/api/scripts", form, (share) =>
        report(share, "Uploading…"), conversion.signal);
      goTo(`/scripts/${id}?added`);
    });

  const source = conversion.source.value;
  const query = recipeQuery(recipe.texts.value, { revision: pinnedRevision(source) });
  const shown = preview.value;
  const busy = !!conversion.progress.value;
  const steps = (
    <Card
      title="Steps"
      aside={
        <CopyButton text={() => location.origin + linkTo(recipe.texts.value, "")}>
          Copy recipe link
        </CopyButton>
      }
    >
      <Presets recipe={recipe} linkTo={linkTo} />
      <RecipeEditor recipe={recipe} />
    </Card>
  );
  const output = (
    <Card title="File">
      <div class="grid gap-4 sm:grid-cols-2">
        <SaveAs format={format} />
        <ReadAs value={conversion.from.value} onChange={(name) => conversion.from.value = name} />
      </div>
      <Notice tone="info" items={shown?.losses} />
      <VariantField variant={variant} steps={recipe.texts.value} />
    </Card>
  );
  const comparison = (
    <>
      <div class="flex gap-2 empty:hidden">
        <ScriptPicker conversion={conversion} />
        {!!shown?.axes.length && (
          <Select
            aria-label="Axis to preview"
            class="w-28"
            value={axis.value}
            choices={[["", "stroke"], ...shown.axes.map((name) => [name, name] as const)]}
            onChange={(event) => axis.value = event.currentTarget.value}
          />
        )}
      </div>
      {shown
        ? <Comparison before={shown.before} after={shown.after} />
        : <NoPreview conversion={conversion} />}
    </>
  );
  const actions = (
    <>
      <div class="flex flex-wrap gap-2 phone:[&>*]:px-3 phone:[&_svg]:hidden">
        <Button type="submit" look="primary" icon="download" disabled={busy}>Convert</Button>
        {source && (
          <LinkButton
            icon="play"
            href={`/scripts/${source.id}${query}`}
            onClick={(event) => reportInvalidField() && event.preventDefault()}
          >
            Play
          </LinkButton>
        )}
        {!props.maySave
          ? null
          : source
          ? (
            <Button type="submit" name="copy" formAction={`/scripts/${source.id}/copy`}>
              Save to catalog
            </Button>
          )
          : (
            <Button class="no-js:hidden" disabled={busy || !shown} onClick={saveToCatalog}>
              {conversion.names.value.length > 1 ? "Save this one to catalog" : "Save to catalog"}
            </Button>
          )}
      </div>
      <ConversionStatus conversion={conversion} />
    </>
  );
  return (
    <form
      method="post"
      action="/convert#result"
      enctype="multipart/form-data"
      class="flex flex-col gap-6"
      onSubmit={submit}
    >
      <NeedsJavaScript>
        Without JavaScript the server converts. Set the steps first and choose the files last: each
        change of the steps reloads this page.
      </NeedsJavaScript>
      <ToolLayout
        input={<ConversionFiles conversion={conversion} />}
        preview={comparison}
        isEmpty={!conversion.hasFiles}
        actions={actions}
      >
        <Notice tone="warning" items={shown?.warnings} />
        {steps}
        {output}
        <Reference />
      </ToolLayout>
    </form>
  );
}
