import type { JSX } from "preact";
import { formatCount } from "@/lib/script/model/wording.ts";
import type { Entry } from "@/lib/server/catalog/entry.ts";
import { Button } from "../Button.tsx";
import { CARD } from "../Card.tsx";
import { Hint, Link } from "../Text.tsx";
import { figuresText } from "./figures_text.ts";
import { Moment } from "./Moment.tsx";
import { Thumbnail } from "./Thumbnail.tsx";

export interface DuplicateGroupProps {
  /** The first of the group, the best to keep first. */
  entries: Entry[];
  size: number;
}

/** Entries that are the same script, each with the button that keeps it and deletes the others. */
export function DuplicateGroup({ entries, size }: DuplicateGroupProps): JSX.Element {
  return (
    <li class={`${CARD} flex flex-col gap-3 p-4`}>
      {entries.map((entry, i) => (
        <div key={entry.id} class="flex flex-wrap items-center gap-x-4 gap-y-2">
          <Thumbnail {...entry} />
          <div class="min-w-0 flex-1 basis-56">
            <p class="break-words text-sm">
              <Link href={`/scripts/${entry.id}`}>{entry.title}</Link>
              {i === 0 && " (suggested)"}
            </p>
            <Hint>{notesOn(entry, entries[0])}</Hint>
            <Hint>
              <Moment unixMs={entry.createdAt} /> ·{" "}
              <span class="inline-block">{figuresText(entry)}</span>
            </Hint>
          </div>
          <Button type="submit" name="keep" value={entry.id}>Keep only this</Button>
        </div>
      ))}
      {size > entries.length && <Hint>And {formatCount(size - entries.length)} more.</Hint>}
    </li>
  );
}

function notesOn(entry: Entry, suggested: Entry): string {
  const [{ name, format }] = entry.details.files;
  const isTwinByName = format === "beats" && entry.motionHash !== suggested.motionHash;
  return [
    name,
    isTwinByName && "Beat list with the name of a funscript",
    entry.revision > 1 && `Revision ${entry.revision}`,
    entry.visibility === "unlisted" && "Unlisted",
    entry.tags.join(", "),
  ].filter(Boolean).join(" · ");
}
