import type { ComponentChildren, JSX } from "preact";
import type { ScriptSelection } from "@/lib/browser/player/script_selection.ts";
import { DismissibleNotice } from "../DismissibleNotice.tsx";
import { Select } from "../Field.tsx";
import { Folded, Hint } from "../Text.tsx";
import { Suggestion } from "./Suggestion.tsx";

interface ScriptPickerProps {
  scripts: ScriptSelection;
  /** Ways to pair a script by hand. */
  pairing?: ComponentChildren;
  /** Stands right under the script's name. */
  children?: ComponentChildren;
}

/** The name of the script that plays, the video's other scripts, and suggestions. */
export function ScriptPicker({ scripts, pairing, children }: ScriptPickerProps): JSX.Element {
  const all = scripts.choices.value;
  const chosen = scripts.chosen.value;
  const choices = all.map(({ id, name }): [string, string] => [id, name]);
  if (pairing || !chosen) choices.push(["", "No script"]);
  const suggestions = scripts.suggestions.value.filter(({ script }) =>
    !all.some(({ id }) => id === script.id)
  ).map(({ script, reason }) => (
    <Suggestion
      key={script.id}
      name={script.name}
      reason={reason}
      onUse={() => scripts.choose(script)}
    />
  ));
  const folded = chosen ? suggestions : [];
  return (
    <>
      <label class="flex items-center gap-3 text-sm font-medium">
        <span>Script</span>
        <Select
          class="flex-1 truncate"
          title={chosen?.name}
          value={chosen?.id ?? ""}
          choices={choices}
          onChange={({ currentTarget }) =>
            scripts.choose(all.find(({ id }) => id === currentTarget.value))}
        />
      </label>
      {children}
      <DismissibleNotice tone="warning" text={scripts.warnings.value.join("\n")} />
      {pairing && !all.length && <Hint>No script is paired with this video.</Hint>}
      {!chosen && suggestions}
      {(pairing || folded.length > 0) && (
        <Folded summary="Pair another script">
          {folded}
          {pairing}
        </Folded>
      )}
    </>
  );
}
