import type { Summary } from "../catalog/entry.ts";

/** An entry as the JSON API shows it. */
export function entryJson(
  { id, title, tags, stats, visibility }: Summary,
  origin: string,
): Pick<Summary, "id" | "title" | "tags" | "stats" | "visibility"> & { url: string } {
  return { id, url: `${origin}/scripts/${id}`, title, tags, stats, visibility };
}
