/** Where a script lies, as seen from a video: higher is nearer. */
export const SAME_FOLDER = Number.MAX_SAFE_INTEGER;

/** How near two folded folders are: the number of folder names that their paths have in common. */
export function nearness(a: string, b: string): number {
  if (a === b) return SAME_FOLDER;
  const namesOfA = folderNames(a);
  return [...folderNames(b)].filter((name) => namesOfA.has(name)).length;
}

function folderNames(folder: string): Set<string> {
  return new Set(folder.split("/").filter(Boolean));
}

/**
 * Gives a function that finds the one of `folders` that is nearest to a given folder, or undefined
 * when several are equally near. Libraries hold thousands of folders with a `video.mp4`, so it
 * looks folders up by their names and does not compare with each.
 */
export function nearestFolderFinder(
  folders: readonly string[],
): (folder: string) => string | undefined {
  const namesByFolder = new Map(folders.map((folder) => [folder, folderNames(folder)]));
  const foldersByName = new Map<string, string[]>();
  for (const [folder, names] of namesByFolder) {
    for (const name of names) {
      if (foldersByName.has(name)) foldersByName.get(name)!.push(folder);
      else foldersByName.set(name, [folder]);
    }
  }
  const countOf = (name: string): number => foldersByName.get(name)?.length ?? 0;

  /** `names` has the rarest first. */
  function search(names: readonly string[]): string | undefined {
    let best: string | undefined;
    let bestCount = 0;
    let isTied = false;
    for (const [i, name] of names.entries()) {
      // A folder that has not been seen yet lacks all the names before this one.
      const mostPossible = names.length - i;
      for (const folder of foldersByName.get(name)!) {
        if (mostPossible < bestCount || (mostPossible === bestCount && isTied)) break;
        const count = names.filter((other) => namesByFolder.get(folder)!.has(other)).length;
        if (count === bestCount && folder !== best) isTied = true;
        if (count > bestCount) [best, bestCount, isTied] = [folder, count, false];
      }
    }
    return isTied ? undefined : best;
  }

  const answers = new Map<string, string | undefined>();
  return (folder) => {
    if (namesByFolder.has(folder)) return folder;
    // A name that no folder has, or that all have, tells nothing.
    const names = [...folderNames(folder)]
      .filter((name) => countOf(name) > 0 && countOf(name) < namesByFolder.size)
      .sort((a, b) => countOf(a) - countOf(b));
    const key = names.join("/");
    if (!answers.has(key)) answers.set(key, search(names));
    return answers.get(key);
  };
}
