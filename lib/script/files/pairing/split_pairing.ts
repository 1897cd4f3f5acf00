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
  const videosByKey = groupBy(videos, ({ name }) => keyOf(name));
  const scriptsByKey = groupBy(scripts, ({ name }) => keyOf(name));
  // A script in a zip may go by the zip's name, so all of those stay together in the first part.
  const zipKeys = new Set(scripts.flatMap(({ name }) => {
    const zipPath = /^.*?\.zip(?=[\\/])/is.exec(name)?.[0];
    return zipPath ? [keyOf(zipPath), keyOf(name)] : [];
  }));

  const parts: PairingPart<V, F>[] = [{ videos: [], scripts: [] }];
  for (const key of new Set([...zipKeys, ...videosByKey.keys(), ...scriptsByKey.keys()])) {
    const last = parts.at(-1)!;
    const isFull = last.videos.length + last.scripts.length >= size;
    if (isFull && !zipKeys.has(key)) parts.push({ videos: [], scripts: [] });
    const part = parts.at(-1)!;
    for (const video of videosByKey.get(key) ?? []) part.videos.push(video);
    for (const script of scriptsByKey.get(key) ?? []) part.scripts.push(script);
  }
  return parts;
}
