import type { JSX } from "preact";
import { READABLE_FORMATS } from "@/lib/script/formats/formats.ts";
import { counted } from "@/lib/script/model/wording.ts";
import type { Conversion } from "@/lib/browser/converter/conversion.ts";
import { DropZone } from "../DropZone.tsx";
import { Field, Select } from "../Field.tsx";

/** Where a conversion page gets its files. */
export function ConversionFiles(
  { conversion, onFiles }: { conversion: Conversion; onFiles?(files: File[]): void },
): JSX.Element {
  const source = conversion.source.value;
  const names = conversion.names.value;
  const chosen = source?.title ?? (names.length > 1 ? counted(names.length, "script") : names[0]);
  return (
    <>
      {source && <input type="hidden" name="script" value={source.id} />}
      {source?.isPinned && <input type="hidden" name="revision" value={source.revision} />}
      <DropZone
        name="file"
        multiple
        folders
        compact
        label="Choose scripts"
        hint={chosen ? `Now: ${chosen}` : "or drop files, a folder or a zip here."}
        onFiles={onFiles ?? ((files) => conversion.choose(files))}
      />
    </>
  );
}

/** Picks the script of a batch that the preview shows. */
export function ScriptPicker({ conversion }: { conversion: Conversion }): JSX.Element | null {
  if (conversion.names.value.length < 2) return null;
  return (
    <Select
      aria-label="Script to preview"
      class="w-full min-h-[2.5rem]"
      value={conversion.index.value}
      choices={conversion.names.value.map((name, i) => [String(i), name])}
      onChange={(event) => conversion.index.value = Number(event.currentTarget.value)}
    />
  );
}

/** Settles a file whose content could be in more than one format. */
export function ReadAs(
  { value, onChange }: { value: string; onChange(name: string): void },
): JSX.Element {
  const formats = READABLE_FORMATS.map(({ name, label }) => [name, label] as const);
  return (
    <Field label="Read as">
      <Select
        name="from"
        value={value}
        choices={[["", "Detect"], ...formats.sort((a, b) => a[1] < b[1] ? -1 : 1)]}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </Field>
  );
}
