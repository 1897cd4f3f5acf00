import type { JSX } from "preact";
import type { Summary } from "@/lib/server/catalog/entry.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import { CARD } from "../Card.tsx";
import { Tags } from "../Tags.tsx";

export function ScriptCard({ entry }: { entry: Summary }): JSX.Element {
  const { id, title, tags, stats } = entry;
  const facts = [
    formatDuration(stats.durationMs),
    `${formatCount(stats.averageSpeed)} units/s`,
    stats.axes.length > 0 && counted(stats.axes.length + 1, "axis", "axes"),
    entry.visibility === "unlisted" && "Unlisted",
  ];
  return (
    <li
      class={`${CARD} relative flex min-w-0 flex-col gap-2 p-4 transition-colors hover:border-accent`}
    >
      <img
        src={`/scripts/${id}/thumbnail.png`}
        alt=""
        loading="lazy"
        class="mb-1 h-16 w-full rounded-md bg-well"
      />
      <h2 class="truncate font-semibold">
        <a href={`/scripts/${id}`} title={title}>
          <span class="absolute inset-0" />
          {title}
        </a>
      </h2>
      <p class="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
      <Tags tags={tags.slice(0, 6)} />
    </li>
  );
}
