import type { JSX } from "preact";

export const TAG = "tag";

/** A script's tags. Each leads to the catalog's scripts with that tag. */
export function Tags({ tags }: { tags: readonly string[] }): JSX.Element | null {
  if (!tags.length) return null;
  return (
    <p class="flex flex-wrap gap-1.5">
      {tags.map((tag) => (
        <a key={tag} href={`/?tag=${encodeURIComponent(tag)}`} class={TAG}>{tag}</a>
      ))}
    </p>
  );
}
