import type { ScriptFile } from "./sibling_axes.ts";

/** A catalog script that a page starts from. */
export interface SourceEntry {
  id: string;
  title: string;
  revision: number;
  /** Whether the page's address asked for that revision. Otherwise it is the newest. */
  isPinned: boolean;
  /** The main file first. */
  files: Omit<ScriptFile, "bytes">[];
}

/** The `revision` that links to a catalog script need in order to show the same one. */
export function pinnedRevision(source?: SourceEntry): string | undefined {
  return source?.isPinned ? String(source.revision) : undefined;
}
