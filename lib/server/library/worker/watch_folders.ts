import { relative } from "node:path";
import { isPassedOver } from "./passed_over.ts";

/** What the server itself writes, should `DATA_DIR` lie in a media folder. */
const OWN_FILES = /scriptdeck\.sqlite|picture-cache/;

/**
 * Calls `onChange` whenever something in `roots` may have changed. A folder that cannot be watched
 * is left to the timer, as are network drives, which report nothing.
 */
export async function watchFolders(roots: readonly string[], onChange: () => void): Promise<void> {
  await Promise.allSettled(roots.map(async (root) => {
    const matters = (path: string): boolean =>
      !OWN_FILES.test(path) &&
      !relative(root, path).split(/[\\/]/).some((name) => name !== ".." && isPassedOver(name));
    for await (const { kind, paths } of Deno.watchFs(root)) {
      if (kind !== "access" && paths.some(matters)) onChange();
    }
  }));
}
