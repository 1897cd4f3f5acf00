import type { JSX } from "preact";
import { LIMITS } from "@/lib/script/model/limits.ts";
import { Button } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Field, Input, Select } from "../Field.tsx";
import { Folded, Hint } from "../Text.tsx";
import { READABLE_FORMATS } from "@/lib/script/formats/formats.ts";

const FORMATS = [
  ["", "Detect it"] as const,
  ...READABLE_FORMATS.map(({ name, label }) => [name, label] as const),
];

interface ReplaceFilesProps {
  id: string;
  /** After a refusal: what was typed, and why. */
  note?: string;
  error?: string;
}

/** The form that gives a script a new revision. */
export function ReplaceFiles({ id, note, error }: ReplaceFilesProps): JSX.Element {
  return (
    <Card title="New revision">
      <Hint>The link stays the same, and shows the new files. The old ones are kept.</Hint>
      <form
        method="post"
        action={`/scripts/${id}/revisions`}
        enctype="multipart/form-data"
        class="flex flex-col gap-4"
      >
        <Field label="New files" hint="The script, with all its axis files." error={error}>
          <input
            type="file"
            name="file"
            multiple
            required
            class="w-full text-sm font-normal text-muted file:mr-3 file:h-10 file:cursor-pointer file:rounded-lg file:border file:border-solid file:border-line file:bg-card file:px-4 file:font-medium file:text-ink"
          />
        </Field>
        <Field label="Note" hint="What changed, in a few words.">
          <Input type="text" name="note" defaultValue={note} maxLength={LIMITS.noteLength} />
        </Field>
        <Folded summary="More options" open={!!error}>
          <Field label="Read as">
            <Select name="from" choices={FORMATS} />
          </Field>
        </Folded>
        <Button type="submit" icon="upload" class="w-fit">Replace the files</Button>
      </form>
    </Card>
  );
}
