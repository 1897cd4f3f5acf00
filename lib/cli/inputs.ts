import { basename, dirname, join } from "node:path";
import { concatBytes } from "../script/files/concat_bytes.ts";
import { parseFileName } from "../script/files/file_name.ts";
import { gatherScripts } from "../script/files/gather_scripts.ts";
import { isMediaFile } from "../script/files/media_names.ts";
import { groupScripts } from "../script/files/pairing/group_scripts.ts";
import { foldPath, roleOf } from "../script/files/pairing/names.ts";
import { mayHoldScripts } from "../script/files/script_names.ts";
import type { ScriptFile } from "../script/files/sibling_axes.ts";
import { InputError } from "../script/model/input_error.ts";
import { checkFileSize } from "../script/model/limits.ts";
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
  /** Its place below the folder that was named, and then in a zip. Each is empty or ends in a slash. */
  subfolder: string;
  inZip: string;
  /** Whether it is one of several, or could have been. */
  inBatch: boolean;
  /** The absolute paths of all files that are being read. */
  allPaths: ReadonlySet<string>;
}

interface Search {
  /** Pass over the files in a folder that an earlier run made beside their source. */
  skipsResults?: boolean;
  /** Suffixes that, like an axis, tie a file to its main file. */
  companions?: readonly string[];
  /** The one of them that is picked up from beside a named file. */
  fetches?: string;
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
  { companions, fetches, skipsResults }: Search = {},
): Promise<number> {
  if (!operands.length && Deno.stdin.isTerminal()) {
    throw new CommandError("Name a file or a folder.");
  }
  const beside = operands.map((operand) => operand.replace(/\.\w+$/, `.${fetches}.funscript`))
    .filter((operand) => fetches && statOf(userPath(operand))?.isFile);
  const all = (operands.length ? [...operands, ...beside] : ["-"]).flatMap((operand) =>
    find(operand, skipsResults)
  );
  const named = new Set(operands.map(userPath));
  const cameAlong = ({ path }: Found): boolean => path !== undefined && !named.has(path);
  const isVideoInFolder = (file: Found): boolean => cameAlong(file) && isMediaFile(file);
  const otherVideos = all.filter(isVideoInFolder);
  const found = [...new Map(all.map((file) => [file.path, file])).values()]
    .filter((file) => !isVideoInFolder(file));
  // Of clip.csv and clip.funscript, the one that holds more gets the first claim on a result's name.
  const sets = groupScripts(found, say, { companions, cameAlong, otherVideos })
    .sort((a, b) => rank(a) - rank(b));
  if (!sets.length) throw new CommandError(`Found no script in ${operands.join(", ")}.`);
  // Companions are earlier results, which --force may replace.
  const isSource = ({ name }: Found): boolean =>
    !companions?.includes(roleOf(foldPath(name).stem).suffix);
  const allPaths = new Set(found.filter(isSource).flatMap(({ path }) => path ?? []));
  const hasFolder = operands.some((operand) => statOf(userPath(operand))?.isDirectory);

  if (sets.length === 1 && !hasFolder && !companions) warnOfAxes(sets[0][0], allPaths);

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
        say,
        { companions, fromFolder: cameAlong(set[0]) },
      );
      const inBatch = hasFolder || sets.length > 1 || scripts.length > 1;
      for (const { name: inner, files, error } of scripts) {
        const [subfolder, inZip] = [folderOf(below), inner === name ? "" : folderOf(inner)];
        await attempt(() => {
          if (error) throw error;
          return handle({
            files,
            folder: path && dirname(path),
            subfolder,
            inZip,
            inBatch,
            allPaths,
          });
        });
      }
    });
  }
  hideProgress();
  return failures;
}

function rank([{ name }]: Found[]): number {
  return parseFileName(name).extension === "funscript" ? 0 : 1;
}

/** Says so when a named file has axis files beside it that were not named. */
function warnOfAxes({ name, path }: Found, allPaths: ReadonlySet<string>): void {
  if (!path || !statOf(path)?.isFile) return;
  const folder = dirname(path);
  const neighbours = namesIn(folder).map((other) => ({ name: join(folder, other) }));
  const otherVideos = neighbours.filter(isMediaFile);
  const set = groupScripts(
    neighbours.filter(({ name }) => mayHoldScripts(basename(name))),
    () => {},
    { otherVideos },
  )
    .find(([main]) => main.name === path);
  const left = set?.filter((file) => !allPaths.has(file.name)).map((file) => basename(file.name));
  if (left?.length) {
    say(`${name}: Its axis files were not named, so they are left out: ${left.join(", ")}.`);
  }
}

function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  } catch {
    return [];
  }
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

function find(operand: string, skipsResults = false): Found[] {
  if (operand === "-") return [{ name: "stdin", below: "stdin" }];
  const path = userPath(operand);
  if (statOf(path)?.isDirectory) {
    return walk(path, "").filter(({ name }) => !skipsResults || !/\.converted\.\w+$/.test(name));
  }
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
    // The name of a video can show that a script's last word is no axis suffix.
    return mayHoldScripts(below) || isMediaFile({ name })
      ? { name: shownPath(path), path, below }
      : [];
  });
}

/** Reads a file that the user named. */
export function readNamedFile(name: string): Promise<ScriptFile> {
  return read({ name, path: userPath(name) });
}

async function read({ name, path }: Omit<Found, "below">): Promise<ScriptFile> {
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
