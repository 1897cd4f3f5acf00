import type { JSX } from "preact";
import type { Summary } from "@/lib/server/catalog/entry.ts";

type ThumbnailProps = Pick<Summary, "id" | "revision" | "stats"> & { class: string };

/** The stored heatmap of one revision. */
export function Thumbnail({ id, revision, stats, class: size }: ThumbnailProps): JSX.Element {
  // A browser keeps a pinned picture, and one that is not measured yet may still be drawn again.
  const query = stats.movingShare === undefined ? "" : `?revision=${revision}`;
  return (
    <img
      src={`/scripts/${id}/thumbnail.png${query}`}
      alt=""
      loading="lazy"
      class={`${size} rounded-md bg-well`}
    />
  );
}
