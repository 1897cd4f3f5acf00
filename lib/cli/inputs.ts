import { dirname } from "node:path";
import { parseFileName } from "../script/files/file_name.ts";
import { gatherScripts } from "../script/files/gather_scripts.ts";
import { isMediaFile } from "../script/files/media_names.ts";
import { groupScripts } from "../script/files/pairing/group_scripts.ts";
import { foldPath, roleOf } from "../script/files/pairing/names.ts";
import type { ScriptFile } from "../script/files/sibling_axes.ts";
import { InputError } from "../script/model/input_error.ts";
import { CommandError } from "./command.ts";
import { statOf, userPath } from "./paths.ts";
import { hideProgress, say, showProgress } from "./terminal.ts";
import { findFiles, type Found, warnOfAxes, withoutResults } from "./find_files.ts";
import { readFile } from "./read_file.ts";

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

export const INPUT_HELP = `
A FILE may be a script, a zip, a folder, a pattern such as *.funscript, or - for standard input.
Axis files join their main file when they are named too, or are in the same folder or zip.`;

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
    findFiles(operand, skipsResults)
  );
  const named = new Set(operands.map(userPath));
  const cameAlong = ({ path }: Found): boolean => path !== undefined && !named.has(path);
  const isVideoInFolder = (file: Found): boolean => cameAlong(file) && isMediaFile(file);
  const otherVideos = all.filter(isVideoInFolder);
  const distinct = [...new Map(all.map((file) => [file.path, file])).values()]
    .filter((file) => !isVideoInFolder(file));
  const found = skipsResults ? withoutResults(distinct) : distinct;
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
        await Promise.all(set.map(readFile)),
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

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
