import type { Viewer } from "../../access/viewer.ts";
import { keyOf } from "../file_keys.ts";
import type { Library } from "../library.ts";
import { locationOf, type Video } from "../model.ts";
import type { OfflineFolder } from "../worker/walk.ts";

/** A folder that cannot be read, with the videos that it had. */
export interface AwayFolder {
  key: string;
  name: string;
  reason: string;
  isRoot: boolean;
  videos: Video[];
}

/** The folders that are offline. Only the admin is told where they are. */
export function offlineFolders(library: Library, viewer: Viewer): AwayFolder[] {
  return describe(library, viewer, library.scanner.found.offline);
}

/** For the admin: the folders that have videos in the index, but are no longer in `MEDIA_DIRS`. */
export function formerRoots(library: Library, viewer: Viewer): AwayFolder[] {
  const { everyVideo, roots } = library.index;
  const former = [...new Set(everyVideo.map(({ root }) => root))].filter((root) =>
    !roots.has(root)
  );
  const reason = "It is no longer in MEDIA_DIRS.";
  return viewer.isAdmin
    ? describe(library, viewer, former.map((root) => ({ root, path: "", reason })))
    : [];
}

function describe(
  { index }: Library,
  { isAdmin }: Viewer,
  folders: readonly OfflineFolder[],
): AwayFolder[] {
  if (!folders.length) return [];
  const offline = index.everyVideo.filter(({ status }) => status === "offline");
  return folders.map(({ root, path, reason }) => ({
    key: keyOf(locationOf({ root, path })),
    name: `${isAdmin ? root : index.roots.get(root)}/${path}`.slice(0, -1),
    reason,
    isRoot: !path,
    videos: offline.filter((video) => video.root === root && video.path.startsWith(path)),
  }));
}
