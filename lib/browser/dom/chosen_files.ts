import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { InputError } from "../../script/model/input_error.ts";
import { sizeLimitOf } from "../../script/model/limits.ts";

/** The files of a file input, each named by its path within a chosen folder. */
export function chosenFiles(input: HTMLInputElement): File[] {
  return [...input.files ?? []].map((file) => renamed(file, file.webkitRelativePath));
}

/** The dropped files and everything in the dropped folders, each named by its path. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  // The items are gone after the first await.
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return [...files];
  return (await Promise.all(entries.map(filesBelow))).flat();
}

async function filesBelow(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((ok, fail) =>
      (entry as FileSystemFileEntry).file(ok, fail)
    );
    return [renamed(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  while (true) {
    const batch = await new Promise<FileSystemEntry[]>((ok, fail) => reader.readEntries(ok, fail));
    if (!batch.length) return files;
    files.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
}

function renamed(file: File, path: string): File {
  return path ? new File([file], path, { type: file.type }) : file;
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
