import { mediaTypeOf } from "../../script/files/media_names.ts";
import { foldPath } from "../../script/files/pairing/names.ts";
import type { Library } from "../library/library.ts";
import { locationOf, type Video } from "../library/model.ts";

/** Two copies of one video can differ by this much, and VLC rounds a length down. */
const SAME_LENGTH_MS = 2000;

export function isSameLength(aMs: number, bMs: number): boolean {
  return Math.abs(aMs - bMs) <= SAME_LENGTH_MS;
}

/** The path in what a player says it has open. Of a URL that leaves out all that can be secret. */
export function pathIn(location: string): string {
  const url = /^[a-z][\w+.-]+:\/\//i.test(location) ? URL.parse(location) : null;
  if (!url) return location.replaceAll("\\", "/");
  try {
    return decodeURIComponent(url.pathname);
  } catch {
    return url.pathname;
  }
}

/**
 * The name of a video without its folder and extension. Some players give only a title, so a dot
 * starts an extension only when that is one of a video.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(titleIn("http://nas/films/Harbour%20Lights.mp4?key=1"), "Harbour Lights");
 * assert.equal(titleIn("Harbour Vol. 2"), "Harbour Vol. 2");
 * ```
 */
export function titleIn(location: string): string {
  const name = pathIn(location).split("/").at(-1)!.normalize();
  return mediaTypeOf(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}

/** The library's videos that a player may have open. More than one means that it is in doubt. */
export function identifyVideo(library: Library, location: string): readonly Video[] {
  const exact = library.findByLocation(location);
  if (exact) return [exact];
  const path = pathIn(location);
  // A file in the library's folders is only ever itself, even if no scan has seen it yet.
  if ([...library.index.roots.keys()].some((root) => path.startsWith(`${pathIn(root)}/`))) {
    return [];
  }

  const title = titleIn(location).toLowerCase();
  const namesakes = library.index.videos
    .filter((video) => video.status === "present" && video.title.toLowerCase() === title);
  const ranks = namesakes.map((video) => sharedFolders(path, locationOf(video)));
  const bestRank = ranks.reduce((best, rank) => Math.max(best, rank), 0);
  const nearest = namesakes.filter((_, i) => ranks[i] === bestRank);
  if (new Set(nearest.map(({ folder }) => folder)).size !== 1) return nearest;
  // Within one folder, `clip.mp4` and `clip.mkv` have the same scripts.
  const { extension } = foldPath(path);
  return [nearest.find((video) => foldPath(video.path).extension === extension) ?? nearest[0]];
}

/** How many folders two paths share at their ends. A network share differs only at its start. */
function sharedFolders(a: string, b: string): number {
  const [own, other] = [a, b].map((path) =>
    foldPath(path).folder.split("/").filter(Boolean).reverse()
  );
  const firstDifference = own.findIndex((name, i) => name !== other[i]);
  return firstDifference < 0 ? own.length : firstDifference;
}
