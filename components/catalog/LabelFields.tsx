import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { LIMITS } from "@/lib/script/model/limits.ts";
import type { TypedLabels } from "@/lib/server/catalog/labels.ts";
import { Field, Input, Select, TextArea } from "../Field.tsx";
import { Folded, Hint } from "../Text.tsx";

interface LabelFieldsProps {
  typed?: TypedLabels;
  /** An empty field then takes what the file says. */
  fromFile?: boolean;
}

const VISIBILITIES = [["listed", "Listed in the catalog"], [
  "unlisted",
  "Unlisted: only with the link",
]] as const;

/** A script's title, tags, visibility and credits. */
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
      {fromFile
        ? (
          <Folded summary="Description and credits" open={hasCredits(typed)}>
            <Hint>They go on every script of this upload. An empty one takes the file's own.</Hint>
            <CreditFields typed={typed} />
          </Folded>
        )
        : <CreditFields typed={typed} />}
    </>
  );
}

function hasCredits({ description, creator, performers, videoUrl }: TypedLabels = {}): boolean {
  return !!(description || creator || performers || videoUrl);
}

function CreditFields({ typed }: { typed?: TypedLabels }): JSX.Element {
  return (
    <>
      <Field label="Description">
        <TextArea
          name="description"
          defaultValue={typed?.description}
          maxLength={LIMITS.descriptionLength}
        />
      </Field>
      <div class="grid gap-5 sm:grid-cols-2">
        <Field label="Creator">
          <Input
            type="text"
            name="creator"
            defaultValue={typed?.creator}
            maxLength={LIMITS.titleLength}
          />
        </Field>
        <Field label="Performers" hint="Separated by commas.">
          <Input type="text" name="performers" defaultValue={typed?.performers} />
        </Field>
      </div>
      <Field label="Link to the video" hint="Only an http or https address becomes a link.">
        <Input
          type="text"
          inputMode="url"
          name="videoUrl"
          defaultValue={typed?.videoUrl}
          maxLength={LIMITS.urlLength}
        />
      </Field>
    </>
  );
}
