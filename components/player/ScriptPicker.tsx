import type { JSX } from "preact";
import type { ScriptSet } from "@/lib/script/files/pairing/pair_scripts.ts";
import type { Playlist } from "@/lib/browser/player/playlist.ts";
import { Button } from "../Button.tsx";
import { Field, Select } from "../Field.tsx";
import { Hint } from "../Text.tsx";

function nameOf({ kind, files }: ScriptSet<File>): string {
  const name = files[0].name.split("/").at(-1)!;
  return kind === "axes" ? `${name} (no stroke)` : name;
}

/** The name of the script that plays, the video's other scripts, and suggestions. */
export function ScriptPicker({ playlist }: { playlist: Playlist }): JSX.Element | null {
  const item = playlist.current.value;
  if (!item) return null;
  const inUse = playlist.script.value;
  const isInUse = ({ files }: ScriptSet<File>): boolean => files[0] === inUse?.files[0];
  const scripts = inUse && !item.scripts.some(isInUse) ? [...item.scripts, inUse] : item.scripts;
  const choices = scripts.map((script, i): [string, string] => [String(i), nameOf(script)]);
  if (item.media) choices.push(["-1", "No script"]);
  const suggestions = inUse ? [] : playlist.suggestions.value;
  return (
    <div class="flex flex-col gap-2">
      <Field label="Script">
        <Select
          value={scripts.findIndex(isInUse)}
          choices={choices}
          onChange={(event) => playlist.choose(scripts[Number(event.currentTarget.value)])}
        />
      </Field>
      {!scripts.length && <Hint>This video has no script. Add one with the same name.</Hint>}
      {suggestions.map(({ script, reason }) => (
        <div key={script.files[0].name} class="flex items-center justify-between gap-3 text-sm">
          <p class="min-w-0 break-words">
            {script.files[0].name} <span class="text-muted">({reason})</span>
          </p>
          <Button
            aria-label={`Use ${nameOf(script)}`}
            onClick={() =>
              playlist.choose(script)}
          >
            Use
          </Button>
        </div>
      ))}
    </div>
  );
}
