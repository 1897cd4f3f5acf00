import nativePath from "node:path";
import { StartError } from "./start_error.ts";

/** The rules of Windows or of the others, so that both can be tested anywhere. */
type PlatformPath = typeof nativePath;

/** The path that the setting `name` holds, without the quotes that Windows copies with it. */
export function parsePath(name: string, written: string, path: PlatformPath = nativePath): string {
  const text = written.trim().replace(/^"(.*)"$/, "$1");
  const shellWord = /^(~|\$\w+|\$\{\w+\}|\$env:\w+|%\w+%)(?=[\\/]|$)/.exec(text)?.[0];
  if (shellWord) {
    throw new StartError(
      `${name} has "${text}", but only a shell knows what ${shellWord} means. Write the whole path.`,
    );
  }
  refuseForeignPath(name, text, path);
  // To Windows, "D:" is whichever folder was last current on that drive.
  return path.sep === "\\" ? text.replace(/^[a-z]:$/i, "$&\\") : text;
}

/** The absolute paths in a list that is separated as `PATH` is. */
export function parsePathList(
  name: string,
  list: string,
  path: PlatformPath = nativePath,
): string[] {
  // Splitting would cut it at its drive's colon.
  refuseForeignPath(name, list, path);
  const paths = list.split(path.delimiter).map((entry) => parsePath(name, entry, path));
  const joined = paths.find((entry) => /[^?]{2}[a-z]:[\\/]/i.test(entry));
  if (joined) throw new StartError(`${name} has "${joined}". Put ";" between its folders.`);
  return [...new Set(paths.filter(Boolean).map((entry) => path.resolve(entry)))];
}

function refuseForeignPath(name: string, text: string, path: PlatformPath): void {
  if (path.sep === "\\" || !/^"?([a-z]:\\|\\\\)/i.test(text)) return;
  throw new StartError(
    `${name} has the Windows path ${text}, but this is not Windows. In WSL, D:\\ is /mnt/d/.`,
  );
}

/**
 * Whether `path` is a Windows network share or named pipe, or is on a drive that stands for a share.
 * Deno opens those only with `--allow-all`.
 */
export function needsAllPermissions(path: string): boolean {
  const isSpecial = (text: string): boolean => /^\\\\(?!\?\\[a-z]:)/i.test(text);
  if (Deno.build.os !== "windows" || isSpecial(path)) return isSpecial(path);
  try {
    return isSpecial(Deno.realPathSync(nativePath.parse(nativePath.resolve(path)).root));
  } catch (error) {
    return error instanceof Deno.errors.NotCapable;
  }
}
