import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "@/components/Button.tsx";
import { DropZone } from "@/components/DropZone.tsx";
import { Field, Input, Progress, Select } from "@/components/Field.tsx";
import { Notice } from "@/components/Notice.tsx";
import { uploadForm } from "@/lib/browser/upload_form.ts";
import { checkFileSize, LIMITS } from "@/lib/funscript/limits.ts";

export interface UploadFormProps {
  /** After a refused post without JavaScript: what was typed, and why it was refused. */
  typed?: Record<"title" | "tags" | "visibility", string>;
  error?: string;
}

export function UploadForm({ typed, ...props }: UploadFormProps): JSX.Element {
  const files = useSignal<File[]>([]);
  const error = useSignal(props.error);
  const progress = useSignal<number | undefined>(undefined);
  const visibility = useSignal(typed?.visibility || "listed");

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.currentTarget as HTMLFormElement);
    error.value = "";
    try {
      if (!files.value.length) throw new Error("Choose a file first.");
      for (const file of files.value) {
        checkFileSize(file.name, file.size);
        form.append("file", file);
      }
      const { id } = await uploadForm(form, (share) => progress.value = share);
      location.assign(`/scripts/${id}?added`);
    } catch (failure) {
      error.value = (failure as Error).message;
    }
    progress.value = undefined;
  }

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
        label="Choose a script"
        hint={files.value.map(({ name }) => name).join(", ") ||
          "or drop it here: funscript or CSV, up to 16 MB, with its axis files if it has any"}
        onFiles={(chosen) => files.value = chosen}
      />
      <Notice tone="error">{error.value}</Notice>
      <Field label="Title" hint="Leave it empty to use the title in the file, or the file's name.">
        <Input
          type="text"
          name="title"
          defaultValue={typed?.title}
          maxLength={LIMITS.titleLength}
        />
      </Field>
      <Field label="Tags" hint="Separated by commas. Leave it empty to use the tags in the file.">
        <Input type="text" name="tags" defaultValue={typed?.tags} />
      </Field>
      <Field label="Visibility">
        <Select
          name="visibility"
          value={visibility.value}
          onChange={(event) => visibility.value = event.currentTarget.value}
          choices={[["listed", "Listed in the catalog"], [
            "unlisted",
            "Unlisted: only with the link",
          ]]}
        />
      </Field>
      {progress.value !== undefined && <Progress label="Uploading…" share={progress.value} />}
      <Button type="submit" look="primary" class="w-fit" disabled={progress.value !== undefined}>
        Upload
      </Button>
    </form>
  );
}
