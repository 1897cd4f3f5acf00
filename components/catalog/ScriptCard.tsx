import type { JSX } from "preact";
import type { Summary } from "@/lib/server/catalog/entry.ts";
import { counted } from "@/lib/script/model/wording.ts";
import { CARD } from "../Card.tsx";
import { Tags } from "../Tags.tsx";
import { figuresText } from "./figures_text.ts";
import { Thumbnail } from "./Thumbnail.tsx";

const SHOWN_TAGS = 6;

export function ScriptCard({ entry }: { entry: Summary }): JSX.Element {
  const { id, title, tags, creator, stats, revision } = entry;
  const about = [
    creator && `By ${creator}`,
    stats.axes.length > 0 && counted(stats.axes.length + 1, "axis", "axes"),
    entry.visibility === "unlisted" && "Unlisted",
  ].filter(Boolean).join(" · ");
  return (
    <li
      class={`${CARD} relative flex min-w-0 flex-col gap-2 p-4 transition-colors hover:border-accent`}
    >
      <Thumbnail id={id} revision={revision} stats={stats} class="mb-1 h-16 w-full" />
      <div class="flex items-center justify-between gap-2">
        <h2 class="truncate font-semibold">
          <a href={`/scripts/${id}`} title={title}>
            <span class="absolute inset-0" />
            {title}
          </a>
        </h2>
        <label class="relative -m-2.5 flex cursor-pointer p-2.5">
          <input
            type="checkbox"
            name="id"
            value={id}
            aria-label={`Select ${title}`}
            class="h-6 w-6 scale-75 cursor-pointer checked:[counter-increment:ticked]"
          />
        </label>
      </div>
      {about && <p class="truncate text-sm text-muted">{about}</p>}
      <p class="text-sm text-muted">{figuresText(entry)}</p>
      <Tags tags={tags.slice(0, SHOWN_TAGS)} />
    </li>
  );
}
