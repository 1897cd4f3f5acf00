/** A catalog script that a page starts from. */
export interface SourceEntry {
  id: string;
  title: string;
  /** The main file first. */
  fileNames: string[];
  format: string;
}

/** Fetches the files of a catalog script as they were uploaded. */
export function sourceFiles({ id, fileNames }: SourceEntry): Promise<File[]> {
  return Promise.all(fileNames.map(async (name, i) => {
    const response = await fetch(`/scripts/${id}/original?file=${i}`);
    if (response.ok) return new File([await response.blob()], name);
    throw new Error(`${name} did not load (status ${response.status}). Reload the page.`);
  }));
}
