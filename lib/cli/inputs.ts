import { basename, dirname, join } from "node:path";
import { concatBytes } from "../formats/concat_bytes.ts";
import { gatherScripts } from "../formats/gather_scripts.ts";
import { mayHoldScripts } from "../formats/script_names.ts";
import { groupSiblings, type ScriptFile } from "../formats/sibling_axes.ts";
import { InputError } from "../funscript/input_error.ts";
import { checkFileSize } from "../funscript/limits.ts";
import { CommandError } from "./command.ts";
import { causeOf, shownPath, statOf, userPath } from "./paths.ts";
import { hideProgress, say, showProgress } from "./terminal.ts";

/** A file that was named or found. It is read when its turn comes. */
interface Found {
  /** As the user would type it. */
  name: string;
  /** Absent for standard input. */
  path?: string;
  /** Its path below the folder that was named, or else its own name. */
  below: string;
}

/** One script to work on. */
export interface Input {
  /** The main file first. Their names are for messages. */
  files: ScriptFile[];
  /** The folder that it came from; absent for standard input. */
  folder?: string;
  /** Its place below a folder or in a zip that was named: empty, or ending in a slash. */
  subfolder: string;
  /** Whether it is one of several, or could have been. */
  inBatch: boolean;
  /** The absolute paths of all files that are being read. */
  allPaths: ReadonlySet<string>;
}

export const INPUT_HELP = "\nA FILE may be a script, a zip, a folder, or - for standard input. " +
  "Axis files join\ntheir main file when they are named too, or are in the same folder or zip.";

/**
 * Calls `handle` for each script in the files, folders and zips that `operands` name. A failure is
 * reported and the rest go on. Gives the number of failures.
 */
export async function eachInput(
  operands: string[],
  handle: (input: Input) => void | Promise<void>,
): Promise<number> {
  if (!operands.length && Deno.stdin.isTerminal()) {
    throw new CommandError("Name a file or a folder.");
  }
  const found = (operands.length ? [...new Set(operands)] : ["-"]).flatMap(find);
  const sets = groupSiblings(found);
  if (!sets.length) throw new CommandError(`Found no script in ${operands.join(", ")}.`);
  const allPaths = new Set(found.flatMap(({ path }) => path ?? []));
  const hasFolder = operands.some((operand) => statOf(userPath(operand))?.isDirectory);

  let failures = 0;
  const attempt = async (work: () => void | Promise<void>): Promise<void> => {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures++;
      say(error.message);
    }
  };
  for (const [i, set] of sets.entries()) {
    const [{ name, path, below }] = set;
    showProgress(i, sets.length, name);
    await attempt(async () => {
      const scripts = gatherScripts(
        await Promise.all(set.map(read)),
        hasFolder && !operands.map(userPath).includes(path!),
      );
      const inBatch = hasFolder || sets.length > 1 || scripts.length > 1;
      for (const { name: inner, files, error } of scripts) {
        const subfolder = folderOf(below) + (inner === name ? "" : folderOf(inner));
        await attempt(() => {
          if (error) throw error;
          return handle({ files, folder: path && dirname(path), subfolder, inBatch, allPaths });
        });
      }
    });
  }
  hideProgress();
  return failures;
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

function find(operand: string): Found[] {
  if (operand === "-") return [{ name: "stdin", below: "stdin" }];
  const path = userPath(operand);
  if (statOf(path)?.isDirectory) return walk(path, "");
  return [{ name: shownPath(path), path, below: basename(path) }];
}

/** Links to folders are not followed, since they can go round in a circle. */
function walk(folder: string, prefix: string): Found[] {
  let entries: Deno.DirEntry[];
  try {
    entries = [...Deno.readDirSync(folder)].sort((a, b) => a.name < b.name ? -1 : 1);
  } catch {
    // Reading it fails in its turn, and is reported then.
    return [{ name: shownPath(folder), path: folder, below: prefix }];
  }
  return entries.filter(({ name }) => !name.startsWith(".")).flatMap(({ name, isDirectory }) => {
    const path = join(folder, name), below = prefix + name;
    if (isDirectory) return walk(path, `${below}/`);
    return mayHoldScripts(below) ? { name: shownPath(path), path, below } : [];
  });
}

async function read({ name, path }: Found): Promise<ScriptFile> {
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
    throw new InputError("file_error", `${name}: ${causeOf(error)}`);
  }
  return { name, bytes: concatBytes(chunks) };
}
