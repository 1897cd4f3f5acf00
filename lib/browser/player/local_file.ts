import { type ChosenFile, namedByPath } from "../dom/chosen_files.ts";

/** A file on this computer. It is opened when it is needed, so that a large folder lists quickly. */
export interface LocalFile {
  /** Its path, from the chosen folder's own name down. */
  name: string;
  type?: string;
  open(): Promise<File>;
}

/** A folder on this computer. */
export interface Folder {
  name: string;
  /** Whether it can be listed without asking the user. */
  isReadable(): Promise<boolean>;
  /** Lists every file below it. It may ask for permission, which takes a click just before. */
  list(): Promise<readonly LocalFile[]>;
}

export function localFile(file: File): LocalFile {
  return { name: file.name, type: file.type, open: () => Promise.resolve(file) };
}

export function localFileAt(chosen: ChosenFile): LocalFile {
  const open = (): Promise<File> => Promise.resolve(namedByPath(chosen));
  return { name: chosen.path, type: chosen.file.type, open };
}

export function withoutFolder(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
