/** A catalog script that a page starts from. */
export interface SourceEntry {
  id: string;
  title: string;
  /** The main file first. */
  files: { name: string; format?: string }[];
}

/** Fetches the files of a catalog script as they were uploaded. */
export function sourceFiles({ id, files }: SourceEntry): Promise<File[]> {
  return Promise.all(files.map(async ({ name }, i) => {
    const response = await fetch(`/scripts/${id}/original?file=${i}`);
    if (response.ok) return new File([await response.blob()], name);
    throw new Error(`${name} did not load (status ${response.status}). Reload the page.`);
  }));
}
