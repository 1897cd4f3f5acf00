import { parseLibraryQuery } from "../../script/options/library_query.ts";
import type { Library } from "../library/library.ts";
import { listVideos } from "../library/list_videos.ts";
import type { Video } from "../library/model.ts";
import { sortKeyOf } from "../library/video_names.ts";

const MOST_RECENT = 100;
/** Each list is a tab in the headset. */
const MOST_FOLDERS = 100;

export interface VideoList {
  name: string;
  videos: readonly Video[];
}

/** The videos at hand that the `query` of a library page asks for. */
export function playableVideos(library: Library, query = ""): Video[] {
  return listVideos(library, parseLibraryQuery(new URLSearchParams(query)))
    .filter(({ status }) => status === "present");
}

/** The lists that a headset shows. There is always one, as DeoVR requires. */
export function videoLists(library: Library): VideoList[] {
  const all = playableVideos(library);
  const list = (name: string, query: string, limit?: number): VideoList => ({
    name,
    videos: playableVideos(library, query).slice(0, limit),
  });
  const selections = [
    list("Continue watching", "unfinished=true&sort=played&order=desc", MOST_RECENT),
    list("Recently added", "sort=added&order=desc", MOST_RECENT),
    list("Favourites", "favourite=true"),
    list("With scripts", "hasScript=true"),
  ];
  return [
    ...selections.filter(({ videos }) => videos.length),
    { name: "All videos", videos: all },
    ...folderLists(all, library.index.roots.size > 1 ? 2 : 1),
  ];
}

/** A list for each of the largest folders at `depth`, with the videos in the folders below it. */
function folderLists(all: readonly Video[], depth: number): VideoList[] {
  const byFolder = Map.groupBy(
    all,
    ({ folder }) => folder.split("/", depth).filter(Boolean).join("/"),
  );
  byFolder.delete("");
  return [...byFolder]
    .map(([folder, videos]) => ({ name: `${folder}/`, videos, sortKey: sortKeyOf(folder) }))
    .sort((a, b) => b.videos.length - a.videos.length)
    .slice(0, MOST_FOLDERS)
    .sort((a, b) => a.sortKey < b.sortKey ? -1 : 1);
}
