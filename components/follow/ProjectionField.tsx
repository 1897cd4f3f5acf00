import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { saveHistory } from "@/lib/browser/library/server_history.ts";
import { projectionLabel, PROJECTIONS } from "@/lib/script/files/projection.ts";
import type { ElsewhereData } from "@/lib/server/players/elsewhere_data.ts";
import { Field, Select } from "../Field.tsx";

const CHOICES = [...PROJECTIONS].map(([id, one]) => [id, projectionLabel(one)] as const);

/** Overrides the projection that a headset is told for a video of the library. */
export function ProjectionField(props: ElsewhereData & { libraryId: string }): JSX.Element {
  const [chosen, setChosen] = useState(props.projection);
  const [error, setError] = useState("");
  function choose(projection: string): void {
    setChosen(projection);
    setError("");
    saveHistory(props.libraryId, { projection }).catch(({ message }) => setError(message));
  }
  return (
    <Field label="Projection in a headset" error={error}>
      <Select
        value={chosen}
        choices={[["", `As its name says: ${props.statedLabel}`], ...CHOICES]}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      />
    </Field>
  );
}
