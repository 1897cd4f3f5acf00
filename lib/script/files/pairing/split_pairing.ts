import { groupBy } from "../../model/group_by.ts";
import { foldPath, type Named } from "./names.ts";

/** Files that can be paired without looking at any others. */
export interface PairingPart<V, F> {
  videos: V[];
  scripts: F[];
}

/** The start of a name, up to where a label or a suffix could begin. Files that pair have the same. */
function keyOf(path: string): string {
  return foldPath(path).stem.split(/[-.([{（【]/, 1)[0].replace(/(?<![\s_])[\s_]+$/, "");
}

/**
 * Splits files that lie in folders into parts of about `size`, which `pairScripts` pairs as it would
 * the whole. It takes some kilobytes for each file, which adds up in a library of 200,000.
 */
export function splitPairing<V extends Named, F extends Named>(
  videos: readonly V[],
  scripts: readonly F[],
  size: number,
): PairingPart<V, F>[] {
  const videoKeys = videos.map(({ name }) => keyOf(name));
  const scriptKeys = scripts.map(({ name }) => keyOf(name));
  // A script in a zip may go by the zip's name, so all of those stay together in the first part.
  const zipKeys = new Set(scripts.flatMap(({ name }) => {
    const zipPath = /^.*?\.zip(?=[\\/])/is.exec(name)?.[0];
    return zipPath ? [keyOf(zipPath), keyOf(name)] : [];
  }));
  const partOf = partNumbers([...videoKeys, ...scriptKeys], zipKeys, size);

  // The files keep their order, which decides between scripts that are otherwise alike.
  const parts: PairingPart<V, F>[] = [];
  const partFor = (key: string): PairingPart<V, F> =>
    parts[partOf.get(key)!] ??= { videos: [], scripts: [] };
  videos.forEach((video, i) => partFor(videoKeys[i]).videos.push(video));
  scripts.forEach((script, i) => partFor(scriptKeys[i]).scripts.push(script));
  return parts;
}

/** The part of each key, where `keys` has one for every file. `firstKeys` all go in part 0. */
function partNumbers(keys: string[], firstKeys: Set<string>, size: number): Map<string, number> {
  const filesByKey = groupBy(keys, (key) => key);
  const numbers = new Map<string, number>();
  let part = 0;
  let filled = 0;
  for (const key of new Set([...firstKeys, ...filesByKey.keys()])) {
    if (filled >= size && !firstKeys.has(key)) {
      part++;
      filled = 0;
    }
    numbers.set(key, part);
    filled += filesByKey.get(key)?.length ?? 0;
  }
  return numbers;
}
