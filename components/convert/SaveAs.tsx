import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { WRITABLE_FORMATS, writableFormat } from "@/lib/script/formats/formats.ts";
import { Field, Select } from "../Field.tsx";

/** Picks the format to write. */
export function SaveAs({ format }: { format: Signal<string> }): JSX.Element {
  return (
    <Field label="Save as" hint={`${writableFormat(format.value).holds}.`}>
      <Select
        name="format"
        value={format.value}
        choices={WRITABLE_FORMATS.map(({ name, label }) => [name, label])}
        onChange={(event) => format.value = event.currentTarget.value}
      />
    </Field>
  );
}
