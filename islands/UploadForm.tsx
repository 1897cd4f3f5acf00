import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Button } from "@/components/Button.tsx";
import { LabelFields } from "@/components/catalog/LabelFields.tsx";
import { ReadAs } from "@/components/convert/ConversionFiles.tsx";
import { DropZone } from "@/components/DropZone.tsx";
import { Progress } from "@/components/Field.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Outcomes } from "@/components/Outcomes.tsx";
import { Folded } from "@/components/Text.tsx";
import { scriptsAmong, uploadAll, type UploadOutcome } from "@/lib/browser/upload/upload_all.ts";
import type { TypedLabels } from "@/lib/server/catalog/labels.ts";
import { counted } from "@/lib/script/model/wording.ts";
import { goTo } from "@/lib/browser/shell/go_to.ts";

export interface UploadFormProps {
  /** After a post without JavaScript: what was typed, and how it went. */
  typed?: TypedLabels;
  error?: string;
  outcomes?: UploadOutcome[];
}

export function UploadForm({ typed, ...props }: UploadFormProps): JSX.Element {
  const sets = useSignal<File[][]>([]);
  const passedOver = useSignal<string[]>([]);
  const from = useSignal("");
  const error = useSignal(props.error);
  const outcomes = useSignal(props.outcomes ?? []);
  const progress = useSignal<{ share: number; label: string } | undefined>(undefined);
  const abort = useRef<AbortController>();
  useEffect(() => () => abort.current?.abort(), []);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    const { signal } = abort.current = new AbortController();
    error.value = "";
    outcomes.value = [];
    try {
      if (!sets.value.length) throw new Error("Choose a file first.");
      const onProgress = (share: number, label: string): void =>
        void (progress.value = { share, label });
      for await (const { sent, results } of uploadAll(sets.value, fields, onProgress, signal)) {
        // What went through is not sent again by a second press; what failed can be.
        const failed = new Set(results.filter((result) => result.error).map(({ name }) => name));
        if (failed.size < results.length) {
          sets.value = sets.value.filter((set) => !sent.includes(set));
        }
        outcomes.value = [...outcomes.value, ...results];
      }
      const [only, ...others] = outcomes.value;
      if (!only) throw new Error("Found no script among those files.");
      if (only.href && !others.length) goTo(`${only.href}?added`);
      if (!others.length) [error.value, outcomes.value] = [only.error, []];
    } catch (failure) {
      if (!signal.aborted) error.value = (failure as Error).message;
    }
    progress.value = undefined;
  }

  const names = [...new Set(sets.value.flat())].map(({ name }) => name);
  return (
    <form
      method="post"
      action="/upload"
      enctype="multipart/form-data"
      class="flex flex-col gap-5"
      onSubmit={submit}
    >
      <DropZone
        name="file"
        multiple
        folders
        label="Choose scripts"
        hint={names.length > 3 ? counted(names.length, "file") : names.join(", ") ||
          "or drop files, a folder or a zip here. Axis files join their main file."}
        onFiles={(chosen) => {
          const found = scriptsAmong(chosen);
          sets.value = found.sets;
          passedOver.value = found.notes;
          error.value = found.sets.length ? "" : "Found no script in that folder.";
        }}
      />
      <Notice tone="error">{error.value}</Notice>
      <Notice tone="info" items={passedOver.value} />
      <LabelFields typed={typed} fromFile />
      <Folded summary="More options">
        <ReadAs value={from.value} onChange={(name) => from.value = name} />
      </Folded>
      {progress.value && <Progress {...progress.value} />}
      <div class="flex gap-2">
        <Button type="submit" look="primary" disabled={!!progress.value}>Upload</Button>
        {progress.value && <Button onClick={() => abort.current?.abort()}>Cancel</Button>}
      </div>
      <Outcomes outcomes={outcomes.value} verb="Uploaded" />
    </form>
  );
}
