import { changedOptions } from "../../../script/options/options.ts";
import {
  LIBRARY_OPTIONS,
  type LibraryQuery,
  parseLibraryQuery,
} from "../../../script/options/library_query.ts";
import type { Library } from "../library.ts";
import { listVideos, pageOf } from "../list_videos.ts";
import type { Video } from "../model.ts";
import { sortKeyOf } from "../video_names.ts";
import { videoCard, type VideoCardData } from "./video_card.ts";

/** Some libraries have a folder for each video. Past this, only the fullest are shown. */
const MOST_FOLDERS = 200;
const CONTINUE = parseLibraryQuery(new URLSearchParams("unfinished=true&sort=played"));
const MOST_TO_CONTINUE = 4;
const NOT_FILTERS = ["folder", "sort", "order", "seed"];

/** Cards, and the query of their list, which each passes on to the player. */
export interface CardList {
  cards: VideoCardData[];
  /** Empty, or starting with `?`. */
  search: string;
}

/** One page of the library. */
export interface Browsing extends CardList {
  total: number;
  /** Whether a search or a filter is on, besides the folder. */
  isFiltered: boolean;
  next: string | null;
  folders: { name: string; videos: number }[];
  /** On the first page of the whole library. */
  toContinue?: CardList;
}

/** A query as it stands in an address: empty, or starting with `?`. */
export function searchOf(query: LibraryQuery): string {
  const fields = new URLSearchParams(changedOptions(LIBRARY_OPTIONS, query));
  return fields.size ? `?${fields}` : "";
}

export function browse(library: Library, fields: URLSearchParams, discreet: boolean): Browsing {
  const query = parseLibraryQuery(fields);
  const cursor = fields.get("cursor");
  const videos = listVideos(library, query);
  const { items, next } = pageOf(videos, cursor);
  const cardsOf = (shown: readonly Video[], query: LibraryQuery): CardList => ({
    cards: shown.map((video) => videoCard(library, video, discreet)),
    search: searchOf(query),
  });
  const unfinished = cursor || searchOf(query)
    ? []
    : listVideos(library, CONTINUE).filter(({ status }) => status === "present");
  return {
    ...cardsOf(items, query),
    total: videos.length,
    isFiltered: [...new URLSearchParams(searchOf(query)).keys()].some((name) =>
      !NOT_FILTERS.includes(name)
    ),
    next,
    folders: foldersOf(videos, query.folder),
    toContinue: unfinished.length
      ? cardsOf(unfinished.slice(0, MOST_TO_CONTINUE), CONTINUE)
      : undefined,
  };
}

/** The folders right below `parent` that hold any of `videos`, by name. */
function foldersOf(videos: readonly Video[], parent: string): Browsing["folders"] {
  const counts = new Map<string, number>();
  for (const { folder } of videos) {
    if (folder.length === parent.length) continue;
    const name = folder.slice(parent.length, folder.indexOf("/", parent.length));
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_FOLDERS)
    .map(([name, videos]) => ({ name, videos, key: sortKeyOf(name) }))
    .sort((a, b) => a.key < b.key ? -1 : 1);
}
