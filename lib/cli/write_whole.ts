import { dirname, join } from "node:path";
import { statOf } from "./paths.ts";

/** Writes a file so that it appears whole or not at all, whatever interrupts it. */
export function writeWhole(named: string, bytes: Uint8Array, overwrite: boolean): void {
  const old = statOf(named);
  // A device or a pipe, such as /dev/null, is written to and not replaced.
  if (old?.isFile === false) return Deno.writeFileSync(named, bytes);
  // A file that is replaced keeps its permissions, and a link to it stays a link.
  const path = old ? Deno.realPathSync(named) : named;
  const draft = join(dirname(path), `.scriptdeck-${crypto.randomUUID()}`);
  try {
    {
      using file = Deno.openSync(draft, {
        write: true,
        createNew: true,
        mode: old?.mode ?? undefined,
      });
      for (let at = 0; at < bytes.length;) at += file.writeSync(bytes.subarray(at));
      file.syncDataSync();
    }
    if (overwrite || !linkNew(draft, path)) Deno.renameSync(draft, path);
  } finally {
    if (statOf(draft)) Deno.removeSync(draft);
  }
}

/** Unlike a rename, a link fails when the name has been taken meanwhile. Some disks have none. */
function linkNew(draft: string, path: string): boolean {
  try {
    Deno.linkSync(draft, path);
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.AlreadyExists || statOf(path)) throw error;
    return false;
  }
}
