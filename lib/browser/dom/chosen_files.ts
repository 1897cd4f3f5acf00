import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { InputError } from "../../script/model/input_error.ts";
import { sizeLimitOf } from "../../script/model/limits.ts";

/** A file with its path within a chosen folder, or else its name. */
export interface ChosenFile {
  path: string;
  file: File;
}

export function chosenFiles(input: HTMLInputElement): ChosenFile[] {
  return [...input.files ?? []].map((file) => ({
    path: file.webkitRelativePath || file.name,
    file,
  }));
}

/** The dropped files and everything in the dropped folders. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<ChosenFile[]> {
  // The items are gone after the first await.
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) {
    return [...files].map((file) => ({ path: file.name, file }));
  }
  return (await Promise.all(entries.map(filesBelow))).flat();
}

async function filesBelow(entry: FileSystemEntry): Promise<ChosenFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((ok, fail) =>
      (entry as FileSystemFileEntry).file(ok, fail)
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: ChosenFile[] = [];
  while (true) {
    const batch = await new Promise<FileSystemEntry[]>((ok, fail) => reader.readEntries(ok, fail));
    if (!batch.length) return files;
    files.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

/** The file with its path for a name. That asks the disk, so it takes seconds for thousands. */
export function namedByPath({ path, file }: ChosenFile): File {
  return path === file.name ? file : new File([file], path, { type: file.type });
}

/** Reads a chosen file. Of one that is too large it reads just enough for the reader to refuse. */
export async function readChosenFile(file: File): Promise<ScriptFile> {
  try {
    const start = file.slice(0, sizeLimitOf(file.name) + 1);
    return { name: file.name, bytes: new Uint8Array(await start.arrayBuffer()) };
  } catch {
    const message = `${file.name}: The file has changed or moved. Choose it again.`;
    throw new InputError("file_error", message);
  }
}
