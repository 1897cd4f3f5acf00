import type { JSX } from "preact";
import { withMetadata } from "@/lib/script/editing/markers.ts";
import { metadata as metadataStep } from "@/lib/script/steps/metadata.ts";
import { Field } from "../Field.tsx";
import type { EditorProps } from "./CommandButton.tsx";
import { TextEntry } from "./TextEntry.tsx";

const LISTS = ["tags", "performers"];
const LONG_TEXTS = ["description", "notes"];

/** The metadata that the `metadata` step knows. Other keys are kept as they are. */
export function DetailsPanel({ editor }: EditorProps): JSX.Element {
  const metadata = editor.metadata.value ?? {};
  function change(key: string, text: string): void {
    const value = LISTS.includes(key)
      ? text.split(",").map((item) => item.trim()).filter(Boolean)
      : text;
    editor.editScript("change details", (script) => withMetadata(script, { [key]: value }));
  }
  return (
    <>
      {Object.entries(metadataStep.options).map(([key, option]) =>
        option.kind === "text" && (
          <Field key={key} label={option.label}>
            <TextEntry
              multiline={LONG_TEXTS.includes(key)}
              maxLength={option.maxLength}
              value={[metadata[key] ?? []].flat().join(", ")}
              onCommit={(text) => change(key, text)}
            />
          </Field>
        )
      )}
    </>
  );
}
