import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { hasFilePickers } from "@/lib/browser/editor/files/file_access.ts";
import {
  canSaveInPlace,
  saveAs,
  saveEntry,
  saveInPlace,
  saveRevision,
} from "@/lib/browser/editor/files/save.ts";
import { stemOf } from "@/lib/script/files/file_name.ts";
import { LIMITS } from "@/lib/script/model/limits.ts";
import { Button } from "../Button.tsx";
import { Checkbox, Field, Input } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Sheet } from "../Sheet.tsx";
import { Hint, Link } from "../Text.tsx";
import type { EditorProps } from "./CommandButton.tsx";

interface SaveSheetProps extends EditorProps {
  maySave: boolean;
  onClose(): void;
}

const PART = "flex flex-col gap-3 border-t pt-4";

/** The places where the script can be saved, besides the downloads. */
export function SaveSheet({ editor, maySave, onClose }: SaveSheetProps): JSX.Element {
  const origin = editor.origin.value;
  const { entry, sources, name } = origin;
  const isBusy = useSignal(false);
  const error = useSignal("");
  async function run(save: () => Promise<void>): Promise<void> {
    isBusy.value = true;
    error.value = "";
    try {
      await save();
      onClose();
    } catch (failure) {
      if ((failure as Error).name !== "AbortError") error.value = (failure as Error).message;
    } finally {
      isBusy.value = false;
    }
  }
  const formThat = (save: (fields: FormData) => Promise<void>): object => ({
    "class": PART,
    "f-client-nav": false,
    onSubmit(event: SubmitEvent) {
      event.preventDefault();
      const fields = new FormData(event.currentTarget as HTMLFormElement);
      run(() => save(fields));
    },
  });
  const labelsIn = (fields: FormData): { title: string; visibility: string } => ({
    title: String(fields.get("title")),
    visibility: fields.has("listed") ? "listed" : "unlisted",
  });
  const disabled = isBusy.value;
  const offersSaveAs = hasFilePickers() && !sources.length;
  return (
    <Sheet title="Save" onClose={onClose}>
      <Notice tone="error">{error.value}</Notice>
      {entry?.mayRevise && (
        <form {...formThat((fields) => saveRevision(editor, String(fields.get("note"))))}>
          <Hint>
            <Link href={`/scripts/${entry.id}`}>{entry.title}</Link>{" "}
            keeps its link, and its earlier revisions.
          </Hint>
          <Field label="What changed (optional)">
            <Input type="text" name="note" maxLength={LIMITS.titleLength} />
          </Field>
          <Button type="submit" look="primary" disabled={disabled}>Save as a new revision</Button>
        </form>
      )}
      <div class={PART}>
        {canSaveInPlace(origin) && (
          <Button
            look="primary"
            disabled={disabled}
            onClick={() => run(() => saveInPlace(editor))}
          >
            Save in place
          </Button>
        )}
        {offersSaveAs && (
          <Button disabled={disabled} onClick={() => run(() => saveAs(editor))}>
            Save to a file…
          </Button>
        )}
        {!canSaveInPlace(origin) && !offersSaveAs && (
          <Hint>
            To keep it on this computer, use Download: the browser cannot write to its files.
          </Hint>
        )}
      </div>
      {maySave && (
        <form {...formThat((fields) => saveEntry(editor, labelsIn(fields)))}>
          <Field label="Title in the catalog">
            <Input
              type="text"
              name="title"
              maxLength={LIMITS.titleLength}
              defaultValue={editor.metadata.value?.title || entry?.title || stemOf(name)}
            />
          </Field>
          <Checkbox name="listed" label="List it in the catalog" />
          <Button type="submit" disabled={disabled}>Save as a new catalog entry</Button>
        </form>
      )}
    </Sheet>
  );
}
