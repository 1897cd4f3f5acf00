import { formatTimestamp, parseTimestamp } from "../model/timestamp.ts";
import type { Warn } from "../model/types.ts";
import { counted } from "../model/wording.ts";
import { asTexts, type Fields, hasText, isFields, withKnownKeys } from "./text/fields.ts";

/** Reads `metadata.chapters`. One without an end runs to the next, or to the script's end. */
export function readChapters(value: unknown, scriptEndMs: number, warn: Warn): Fields[] {
  const entries = [value ?? []].flat();
  const started = entries.filter(isFields)
    .map((entry) => readMarker(entry, ["startTime", "endTime"]))
    .map((chapter) => ({ chapter, startMs: parseTimestamp(chapter.startTime) }))
    .filter(({ startMs }) => isTimeFrom(0, startMs));
  const starts = [...new Set(started.map(({ startMs }) => startMs))].sort((a, b) => a - b);
  const nextStarts = new Map(starts.map((startMs, i) => [startMs, starts.at(i + 1)]));

  const chapters = started.flatMap(({ chapter, startMs }) => {
    const endMs = hasText(chapter.endTime)
      ? parseTimestamp(chapter.endTime)
      : nextStarts.get(startMs) ?? Math.max(startMs, scriptEndMs);
    if (!isTimeFrom(startMs, endMs)) return [];
    return { ...chapter, startTime: formatTimestamp(startMs), endTime: formatTimestamp(endMs) };
  });
  warnOfSkipped(entries.length - chapters.length, "chapter", warn);
  return chapters;
}

/** Reads `metadata.bookmarks`. */
export function readBookmarks(value: unknown, warn: Warn): Fields[] {
  const entries = [value ?? []].flat();
  const bookmarks = entries.filter(isFields).flatMap((entry) => {
    const bookmark = readMarker(entry, ["time"]);
    const timeMs = parseTimestamp(bookmark.time);
    return isTimeFrom(0, timeMs) ? { ...bookmark, time: formatTimestamp(timeMs) } : [];
  });
  warnOfSkipped(entries.length - bookmarks.length, "bookmark", warn);
  return bookmarks;
}

function readMarker(entry: Fields, timeKeys: string[]): Fields {
  const marker = withKnownKeys(entry, ["name", ...timeKeys]);
  return { ...marker, name: asTexts(marker.name).join(", ") };
}

function isTimeFrom(earliestMs: number, timeMs: number): boolean {
  return Number.isSafeInteger(timeMs) && timeMs >= earliestMs;
}

function warnOfSkipped(count: number, kind: string, warn: Warn): void {
  if (count) warn(`Skipped ${counted(count, kind)} without a usable time.`);
}
