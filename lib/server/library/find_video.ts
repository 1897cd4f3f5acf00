import type { LibraryIndex } from "./library_index.ts";
import { fileNameOf, locationOf, type Video } from "./model.ts";

/** The path of a signed link starts with the video's id. */
const MEDIA_PATH = /^\/media\/([\da-f]+)\./;

interface Lookups {
  byPath: Map<string, Video>;
  byName: Map<string, Video[]>;
}

/** They last as long as the list that they were made from. */
const lookups = new WeakMap<readonly Video[], Lookups>();

function lookupsOf({ videos }: LibraryIndex): Lookups {
  if (!lookups.has(videos)) {
    const present = videos.filter(({ status }) => status === "present");
    lookups.set(videos, {
      byPath: new Map(present.map((video) => [plainPath(locationOf(video)), video])),
      byName: Map.groupBy(present, ({ path }) => foldedName(path)),
    });
  }
  return lookups.get(videos)!;
}

/** The video at an absolute path, at a `file:` address, or behind one of this server's links. */
export function findByLocation(index: LibraryIndex, location: string): Video | undefined {
  const url = /^(https?|file):/i.test(location) ? URL.parse(location) : null;
  if (url && url.protocol !== "file:") return index.find(MEDIA_PATH.exec(url.pathname)?.[1] ?? "");
  return lookupsOf(index).byPath.get(plainPath(url ? pathOfFileUrl(url) : location));
}

/** The videos at hand that have the file name at the end of `path`, in any letter case. */
export function findByName(index: LibraryIndex, path: string): readonly Video[] {
  return lookupsOf(index).byName.get(foldedName(path)) ?? [];
}

function plainPath(path: string): string {
  return path.normalize().replaceAll("\\", "/");
}

function foldedName(path: string): string {
  return fileNameOf(plainPath(path)).toLowerCase();
}

function pathOfFileUrl({ host, pathname }: URL): string {
  const path = host ? `//${host}${pathname}` : pathname.replace(/^\/(?=[a-z]:)/i, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
