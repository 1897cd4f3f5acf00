import type { ScriptFile } from "../../../script/files/sibling_axes.ts";

/** A catalog script that is being edited. */
export interface EditedEntry {
  id: string;
  title: string;
  /** Whether this visitor may give it a new revision. */
  mayRevise: boolean;
}

/** A file on this computer that the browser lets the editor write to. */
export interface FileLink {
  handle: FileSystemFileHandle;
  /** When it had last been changed, as it was read or written. */
  lastModified: number;
}

/** Where a script came from, and so where it can be saved. A draft keeps all of it. */
export interface Origin {
  /** The name of its main file. */
  name: string;
  /** Its files as they were read, when it has several. */
  sources: ScriptFile[];
  entry?: EditedEntry;
  links?: FileLink[];
  /** The axis that it was opened as, if that is not the stroke. Saving does not change it. */
  otherAxis?: string;
}

export const NEW_ORIGIN: Origin = { name: "Untitled.funscript", sources: [] };

export function isSameOrigin(a: Origin, b: Origin): boolean {
  return a.entry || b.entry ? a.entry?.id === b.entry?.id : a.name === b.name;
}
