import type { SourceEntry } from "../../script/files/source_entry.ts";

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
