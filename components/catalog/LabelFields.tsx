import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LIMITS } from "@/lib/script/model/limits.ts";
import { Field, Input, Select } from "../Field.tsx";

export type TypedLabels = Record<"title" | "tags" | "visibility", string>;

interface LabelFieldsProps {
  typed?: TypedLabels;
  /** An empty field then takes what the file says. */
  fromFile?: boolean;
}

const VISIBILITIES = [["listed", "Listed in the catalog"], [
  "unlisted",
  "Unlisted: only with the link",
]] as const;

/** A script's title, tags and visibility. */
export function LabelFields({ typed, fromFile }: LabelFieldsProps): JSX.Element {
  const [visibility, setVisibility] = useState(typed?.visibility || "listed");
  return (
    <>
      <Field
        label="Title"
        hint={fromFile
          ? "For a single script. Empty takes the file's own title, or its name."
          : undefined}
      >
        <Input
          type="text"
          name="title"
          defaultValue={typed?.title}
          maxLength={LIMITS.titleLength}
          required={!fromFile}
        />
      </Field>
      <Field
        label="Tags"
        hint={`Separated by commas.${fromFile ? " Empty takes the file's own tags." : ""}`}
      >
        <Input type="text" name="tags" defaultValue={typed?.tags} />
      </Field>
      <Field label="Visibility">
        <Select
          name="visibility"
          value={visibility}
          choices={VISIBILITIES}
          onChange={(event) => setVisibility(event.currentTarget.value)}
        />
      </Field>
    </>
  );
}
