import type { Summary } from "./entry.ts";
import type { Added } from "./add_script.ts";

type EntryJson = Pick<Summary, "id" | "title" | "tags" | "stats" | "visibility"> & { url: string };

/** An entry as the JSON API shows it. */
export function entryJson(
  { id, title, tags, stats, visibility }: Summary,
  origin: string,
): EntryJson {
  return { id, url: `${origin}/scripts/${id}`, title, tags, stats, visibility };
}

/** The same for a new entry, with what only its uploader is told. */
export function addedJson(
  { entry, ...secrets }: Added,
  origin: string,
): EntryJson & Omit<Added, "entry"> {
  return { ...entryJson(entry, origin), ...secrets };
}
