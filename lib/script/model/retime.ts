import { mapAxes } from "./axes.ts";
import { checkLength } from "./limits.ts";
import { formatTimestamp, parseTimestamp } from "./timestamp.ts";
import type { Action, Funscript, FunscriptMetadata } from "./types.ts";

/** Maps an old time to a new one, in ms. It never turns the order of two times round. */
export type MoveTime = (timeMs: number) => number;

/**
 * Moves every axis in time, and with them the chapters, bookmarks and stated duration. What lands
 * before zero or after `endMs` is dropped, and a chapter across either edge is cut there.
 */
export function retime(script: Funscript, move: MoveTime, endMs = Infinity): Funscript {
  const moved = mapAxes(script, (actions) => retimeActions(actions, move));
  return script.metadata
    ? { ...moved, metadata: retimeMetadata(script.metadata, move, endMs) }
    : moved;
}

/** As `retime`, for one axis. Of actions that land on one millisecond, the first stays. */
export function retimeActions(actions: readonly Action[], move: MoveTime): Action[] {
  const moved: Action[] = [];
  let last = -1;
  for (const action of actions) {
    const at = Math.round(move(action.at)) + 0;
    if (at > last) moved.push({ at: last = at, pos: action.pos });
  }
  checkLength(last);
  return moved;
}

function retimeMetadata(old: FunscriptMetadata, move: MoveTime, endMs: number): FunscriptMetadata {
  const metadata = { ...old };
  const moved = (text: string): number => Math.round(move(parseTimestamp(text)));
  const within = (timeMs: number): number => Math.min(Math.max(0, timeMs), endMs);
  if (old.chapters) {
    metadata.chapters = old.chapters.flatMap((chapter) => {
      const [start, end] = [moved(chapter.startTime), moved(chapter.endTime)];
      const outside = start === end ? within(start) !== start : within(start) === within(end);
      if (outside) return [];
      const [startTime, endTime] = [start, end].map(within).map(formatTimestamp);
      return { ...chapter, startTime, endTime };
    });
  }
  if (old.bookmarks) {
    metadata.bookmarks = old.bookmarks.flatMap((bookmark) => {
      const at = moved(bookmark.time);
      return within(at) === at ? { ...bookmark, time: formatTimestamp(at) } : [];
    });
  }
  if (old.duration) {
    metadata.duration = within(Math.round(move(1000 * old.duration))) / 1000;
    if ("durationTime" in old) metadata.durationTime = formatTimestamp(1000 * metadata.duration);
  }
  return metadata;
}
