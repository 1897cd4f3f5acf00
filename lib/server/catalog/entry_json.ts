import { statsJson } from "../../script/model/stats.ts";
import type { Added } from "./add_script.ts";
import type { Labels, RevisionSummary, Summary } from "./entry.ts";
import { pickLabels } from "./labels.ts";

type EntryJson = Pick<Summary, keyof Labels | "id" | "stats" | "revision"> & { url: string };

/** An entry as the JSON API shows it. */
export function entryJson(entry: Summary, origin: string): EntryJson {
  const { id, stats, revision } = entry;
  return {
    id,
    url: `${origin}/scripts/${id}`,
    ...pickLabels(entry),
    stats: statsJson(stats),
    revision,
  };
}

export function revisionJson(
  { revision, note, revisedAt, stats }: RevisionSummary,
): Pick<RevisionSummary, "revision" | "note" | "revisedAt" | "stats"> {
  return { revision, note, revisedAt, stats: statsJson(stats) };
}

/** The same for a new entry, with what only its uploader is told. */
export function addedJson(
  { entry, ...secrets }: Added,
  origin: string,
): EntryJson & Omit<Added, "entry"> {
  return { ...entryJson(entry, origin), ...secrets };
}
