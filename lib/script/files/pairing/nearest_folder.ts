/** Where a script lies, as seen from a video: higher is nearer. */
export const SAME_FOLDER = Number.MAX_SAFE_INTEGER;

/** How near two folded folders are: the number of folder names that their paths have in common. */
export function nearness(a: string, b: string): number {
  if (a === b) return SAME_FOLDER;
  return countCommon(folderNames(a), folderNames(b));
}

/** The names in a folder's path, each once. */
function folderNames(path: string): string[] {
  return path.split("/").filter((name, i, names) => name && names.indexOf(name) === i);
}

/** A name in the paths of some folders. There is one such object for each name. */
interface Name {
  text: string;
  folders: Folder[];
}

interface Folder {
  path: string;
  names: Name[];
}

/**
 * Gives a function that finds the one of `paths` that is nearest to a given folder, or undefined
 * when several are equally near. Libraries hold thousands of folders with a `video.mp4`, so it
 * looks folders up by their names and does not compare with each.
 */
export function nearestFolderFinder(
  paths: readonly string[],
): (path: string) => string | undefined {
  const knownPaths = new Set(paths);
  const namesByText = indexNames(knownPaths);
  const answers = new Map<string, string | undefined>();
  return (path) => {
    if (knownPaths.has(path)) return path;
    // A name that no folder has, or that all have, tells nothing.
    const names = folderNames(path).map((text) => namesByText.get(text))
      .filter((name): name is Name => !!name && name.folders.length < knownPaths.size)
      .sort((a, b) => a.folders.length - b.folders.length);
    const key = names.map(({ text }) => text).join("/");
    if (!answers.has(key)) answers.set(key, folderWithMost(names));
    return answers.get(key);
  };
}

function indexNames(paths: Iterable<string>): Map<string, Name> {
  const namesByText = new Map<string, Name>();
  function nameOf(text: string): Name {
    if (!namesByText.has(text)) namesByText.set(text, { text, folders: [] });
    return namesByText.get(text)!;
  }
  for (const path of paths) {
    const folder = { path, names: folderNames(path).map(nameOf) };
    for (const name of folder.names) name.folders.push(folder);
  }
  return namesByText;
}

/** The path of the one folder that has the most of `names`, in which the rarest comes first. */
function folderWithMost(names: readonly Name[]): string | undefined {
  let best: Folder | undefined;
  let bestCount = 0;
  let isTied = false;
  for (const [i, name] of names.entries()) {
    // A folder that has not been seen yet lacks all the names before this one.
    const mostPossible = names.length - i;
    for (const folder of name.folders) {
      if (mostPossible < bestCount || (mostPossible === bestCount && isTied)) break;
      const count = countCommon(names, folder.names);
      if (count === bestCount && folder !== best) isTied = true;
      if (count > bestCount) [best, bestCount, isTied] = [folder, count, false];
    }
  }
  return isTied ? undefined : best?.path;
}

function countCommon<T>(some: readonly T[], others: readonly T[]): number {
  let count = 0;
  for (const item of some) if (others.includes(item)) count++;
  return count;
}
