import { axisName } from "../model/axes.ts";

/** What the name of a script or a video says. */
export interface FileName {
  /** Everything up to and including the last slash. */
  folder: string;
  /** The name without folder, axis suffix and extension. */
  base: string;
  /** The axis that a known last suffix names. */
  axis?: string;
  /** In lower case, without the dot. */
  extension: string;
}

/** Splits `clips/intro.R1.funscript` into `clips/`, `intro`, `roll` and `funscript`. */
export function parseFileName(path: string): FileName {
  const start = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  const parts = path.slice(start).split(".");
  const extension = parts.length > 1 ? parts.pop()!.toLowerCase() : "";
  const suffix = parts.length > 1 ? parts.at(-1)!.toLowerCase() : "";
  const axis = axisName(suffix);
  if (axis) parts.pop();
  return { folder: path.slice(0, start), base: parts.join("."), axis, extension };
}

/** The name without folder and extension; an axis suffix stays. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/s, "").replace(/(?<=.)\.[^.]*$/s, "");
}

/** A relative path that stays inside its folder, and that every system can store. */
export function safePath(path: string): string {
  const parts = path.toWellFormed().split(/[\\/]/).filter((part) => !/^[.\s]*$/.test(part));
  return parts.map((part) => storable(part)).join("/") ||
    "script";
}

/** Disks take 255 bytes to a name. A long one loses its start, since its end tells the format. */
function storable(name: string): string {
  const letters = [...name.replace(/[\p{Cc}:*?"<>|]/gu, "_")].slice(-240);
  while (new TextEncoder().encode(letters.join("")).length > 240) letters.shift();
  return letters.join("");
}

/** `path`, or `path` in a numbered folder when it is taken. The name still pairs with its video. */
export function unusedName(path: string, taken: Set<string>): string {
  let name = path;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `copy ${copy}/${path}`;
  taken.add(name.toLowerCase());
  return name;
}
