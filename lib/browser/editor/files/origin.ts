import { parseFileName } from "../../../script/files/file_name.ts";
import type { ScriptFile } from "../../../script/files/sibling_axes.ts";
import { MAIN_AXIS } from "../../../script/model/axes.ts";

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
}

export const NEW_ORIGIN: Origin = { name: "Untitled.funscript", sources: [] };

export function isSameOrigin(a: Origin, b: Origin): boolean {
  return a.entry || b.entry ? a.entry?.id === b.entry?.id : a.name === b.name;
}

/** The axis that a local file is named for, as `clip.twist.funscript` is, unless it is the stroke. */
export function otherAxisOf({ name, sources, entry }: Origin): string | undefined {
  const { axis } = parseFileName(name);
  return sources.length || entry || axis === MAIN_AXIS ? undefined : axis;
}
