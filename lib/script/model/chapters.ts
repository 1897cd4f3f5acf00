import { LIMITS } from "./limits.ts";
import { parseTimestamp } from "./timestamp.ts";
import type { Funscript } from "./types.ts";
import { cut } from "./wording.ts";

export interface Chapter {
  name: string;
  startMs: number;
  endMs: number;
}

export interface Bookmark {
  name: string;
  atMs: number;
}

export interface Markers {
  chapters: Chapter[];
  bookmarks: Bookmark[];
}

/** A page shows this many of each kind at most. Downloads have them all. */
const MAX_SHOWN = 500;

/** The chapters and bookmarks, cut to fit a page. */
export function getMarkers(script: Funscript): Markers {
  const fit = <M extends { name: string }>(markers: M[]): M[] =>
    markers.slice(0, MAX_SHOWN).map((m) => ({ ...m, name: cut(m.name, LIMITS.titleLength) }));
  return { chapters: fit(getChapters(script)), bookmarks: fit(getBookmarks(script)) };
}

/** The chapters of a script that was read from a file, in time order. */
export function getChapters({ metadata }: Funscript): Chapter[] {
  return (metadata?.chapters ?? [])
    .map(({ name, startTime, endTime }) => ({
      name,
      startMs: parseTimestamp(startTime),
      endMs: parseTimestamp(endTime),
    }))
    .sort((a, b) => a.startMs - b.startMs);
}

/** The bookmarks of a script that was read from a file, in time order. */
function getBookmarks({ metadata }: Funscript): Bookmark[] {
  return (metadata?.bookmarks ?? [])
    .map(({ name, time }) => ({ name, atMs: parseTimestamp(time) }))
    .sort((a, b) => a.atMs - b.atMs);
}
