import { homedir } from "node:os";
import { isAbsolute, relative, resolve } from "node:path";

/** `deno task` runs in the project's folder, and tells in INIT_CWD where the user was. */
function userFolder(): string {
  return Deno.env.get("INIT_CWD") ?? Deno.cwd();
}

/** A path that the user typed, made absolute. The shells of Windows pass `~` on as it is. */
export function userPath(path: string): string {
  return resolve(userFolder(), path.replace(/^~(?=[\\/]|$)/, () => homedir()));
}

/** An absolute path as short as the user would type it. */
export function shownPath(path: string): string {
  const short = relative(userFolder(), path);
  return short.startsWith("..") || isAbsolute(short) ? path : short || ".";
}

/** What is at `path`, or undefined when there is nothing. */
export function statOf(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}

/** Sorted; none when `folder` cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch {
    return [];
  }
}

/** The system's words on a failed file operation, without its number and paths. */
export function causeOf(error: unknown): string {
  return `${(error as Error).message.replace(/ \(os error.*$/s, "")}.`;
}
