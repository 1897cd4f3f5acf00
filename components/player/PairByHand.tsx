import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { LocalScript } from "@/lib/browser/player/file_collection.ts";
import { localChoice } from "@/lib/browser/player/local_scripts.ts";
import type { ScriptSelection } from "@/lib/browser/player/script_selection.ts";
import { matchesWords } from "@/lib/browser/player/playlist_order.ts";
import { Input } from "../Field.tsx";
import { Hint } from "../Text.tsx";
import { Suggestion } from "./Suggestion.tsx";

const MOST_RESULTS = 8;

/** Finds any script among the chosen files, to play it with the open video. */
export function PairByHand(
  { all, scripts }: { all: readonly LocalScript[]; scripts: ScriptSelection },
): JSX.Element {
  const [words, setWords] = useState("");
  const matches = matchesWords(words);
  const found = words.trim() ? all.filter(({ files }) => matches(files[0].name)) : [];
  return (
    <>
      <Input
        type="search"
        aria-label="Find a script by name"
        placeholder="Find a script by name"
        value={words}
        onInput={(event) => setWords(event.currentTarget.value)}
      />
      {found.slice(0, MOST_RESULTS).map(localChoice).map((choice) => (
        <Suggestion
          key={choice.id}
          name={choice.name}
          reason={choice.id.slice(0, Math.max(0, choice.id.lastIndexOf("/")))}
          onUse={() => scripts.choose(choice)}
        />
      ))}
      {words.trim() && !found.length && <Hint>None of the chosen scripts has these words.</Hint>}
      {found.length > MOST_RESULTS && <Hint>There are more. Type another word.</Hint>}
    </>
  );
}
