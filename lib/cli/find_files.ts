import { basename, dirname, join } from "node:path";
import { isMediaFile } from "../script/files/media_names.ts";
import { groupScripts } from "../script/files/pairing/group_scripts.ts";
import { mayHoldScripts } from "../script/files/script_names.ts";
import { counted } from "../script/model/wording.ts";
import { namesIn, shownPath, statOf, userPath } from "./paths.ts";
import { say } from "./terminal.ts";

const RESULT_ENDING = /\.converted\.\w+$/;

/** A file that was named or found. It is read when its turn comes. */
export interface Found {
  /** As the user would type it. */
  name: string;
  /** Absent for standard input. */
  path?: string;
  /** Its path below the folder that was named, or else its own name. */
  below: string;
}

/** The file that an operand names, or the scripts and videos below the folder that it names. */
export function findFiles(operand: string, skipsResults = false): Found[] {
  if (operand === "-") return [{ name: "stdin", below: "stdin" }];
  const path = userPath(operand);
  if (statOf(path)?.isDirectory) {
    return walk(path, "").filter(({ name }) => !skipsResults || !RESULT_ENDING.test(name));
  }
  return [{ name: shownPath(path), path, below: basename(path) }];
}

/** A pattern such as `*.funscript` also names what an earlier run made beside each of the files. */
export function withoutResults(files: readonly Found[]): Found[] {
  const stems = new Set(files.map(({ name }) => name.replace(/\.\w+$/, "")));
  const sources = files.filter(({ name }) =>
    !RESULT_ENDING.test(name) || !stems.has(name.replace(RESULT_ENDING, ""))
  );
  const results = files.length - sources.length;
  if (results) say(`Passed over ${counted(results, "earlier result")} beside the named files.`);
  return sources;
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
    const path = join(folder, name);
    const below = prefix + name;
    if (isDirectory) return walk(path, `${below}/`);
    // The name of a video can show that a script's last word is no axis suffix.
    return mayHoldScripts(below) || isMediaFile({ name })
      ? { name: shownPath(path), path, below }
      : [];
  });
}

/** Says so when a named file has axis files beside it that were not named. */
export function warnOfAxes({ name, path }: Found, allPaths: ReadonlySet<string>): void {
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
