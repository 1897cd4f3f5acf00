import type { JSX } from "preact";
import type { Summary } from "@/lib/server/catalog/entry.ts";

type Pictured = Pick<Summary, "id" | "revision" | "stats">;

/** Where the stored heatmap of one revision is. */
export function thumbnailAddress({ id, revision, stats }: Pictured): string {
  // A browser keeps a pinned picture, and one that is not measured yet may still be drawn again.
  const query = stats.movingShare === undefined ? "" : `?revision=${revision}`;
  return `/scripts/${id}/thumbnail.png${query}`;
}

/** That heatmap, at the start of a row about a script. */
export function Thumbnail(script: Pictured): JSX.Element {
  return (
    <img
      src={thumbnailAddress(script)}
      alt=""
      loading="lazy"
      class="h-12 w-full rounded-md bg-well sm:w-40"
    />
  );
}
