import type { JSX } from "preact";

export function Tags({ tags }: { tags: readonly string[] }): JSX.Element | null {
  if (!tags.length) return null;
  return (
    <ul aria-label="Tags" class="flex flex-wrap gap-1.5">
      {tags.map((tag) => (
        <li
          key={tag}
          class="max-w-full truncate rounded-full bg-well px-2.5 py-1 text-xs text-muted"
        >
          {tag}
        </li>
      ))}
    </ul>
  );
}
