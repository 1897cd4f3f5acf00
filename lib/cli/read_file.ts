import { concatBytes } from "../script/files/concat_bytes.ts";
import type { ScriptFile } from "../script/files/sibling_axes.ts";
import { InputError } from "../script/model/input_error.ts";
import { checkFileSize } from "../script/model/limits.ts";
import type { Found } from "./find_files.ts";
import { causeOf, statOf, userPath } from "./paths.ts";
import { hasWildcard } from "./wildcards.ts";

/** Reads a file that the user named. */
export function readNamedFile(name: string): Promise<ScriptFile> {
  return readFile({ name, path: userPath(name) });
}

/** Reads a file or standard input, and refuses one that is too large. */
export async function readFile({ name, path }: Omit<Found, "below">): Promise<ScriptFile> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const stat = path ? Deno.statSync(path) : undefined;
    checkFileSize(name, stat?.size ?? 0);
    if (stat?.isFile) return { name, bytes: Deno.readFileSync(path!) };
    // A pipe does not tell its size beforehand.
    for await (const chunk of (path ? await Deno.open(path) : Deno.stdin).readable) {
      checkFileSize(name, size += chunk.length);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const isUnmatched = path && hasWildcard(name) && !statOf(path);
    throw new InputError(
      "file_error",
      `${name}: ${isUnmatched ? "No file matches." : causeOf(error)}`,
    );
  }
  return { name, bytes: concatBytes(chunks) };
}
