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

/** Fetches the files of a catalog script as they were uploaded. */
export function sourceFiles(
  { id, revision, files }: SourceEntry,
  signal?: AbortSignal,
): Promise<File[]> {
  const address = `/scripts/${id}/original?revision=${revision}`;
  return Promise.all(files.map(({ name }, i) => fetchFile(`${address}&file=${i}`, name, signal)));
}

export async function fetchFile(
  address: string,
  name: string,
  signal?: AbortSignal,
): Promise<File> {
  const response = await fetch(address, { signal });
  if (response.ok) return new File([await response.blob()], name);
  throw new Error(`${name} did not load (status ${response.status}). Reload the page.`);
}
