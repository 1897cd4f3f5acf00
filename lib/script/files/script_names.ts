import { parseFileName } from "./file_name.ts";
import { READABLE_FORMATS } from "../formats/formats.ts";

/** Scripts can have these, but most such files are something else. */
const PLAIN_TEXT = ["txt", "ini"];

/** Whether a file in a folder or a zip is a script, going by its name. */
export function isScriptName(path: string): boolean {
  const { extension } = parseFileName(path);
  return !isHidden(path) && !PLAIN_TEXT.includes(extension) &&
    READABLE_FORMATS.some(({ extensions }) => extensions.includes(extension));
}

/** Whether it may be one, which only its content can tell. */
export function isPlainTextName(path: string): boolean {
  return !isHidden(path) && PLAIN_TEXT.includes(parseFileName(path).extension);
}

/** Whether it is worth opening when a whole folder is taken in. */
export function mayHoldScripts(path: string): boolean {
  return isScriptName(path) || isPlainTextName(path) || (!isHidden(path) && /\.zip$/i.test(path));
}

/** Of files that came in a folder, only those that may hold scripts. Any chosen by hand stay. */
export function withoutBystanders<F extends { name: string }>(files: readonly F[]): F[] {
  return files.filter(({ name }) => !name.includes("/") || mayHoldScripts(name));
}

/** Whether the file, or a folder on its path, is one that systems hide. */
export function isHidden(path: string): boolean {
  return /(^|\/)(\.|__MACOSX\/)/.test(path);
}
