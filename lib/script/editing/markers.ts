import { InputError } from "../model/input_error.ts";
import { formatTimestamp, parseTimestamp } from "../model/timestamp.ts";
import type { Funscript, FunscriptMetadata } from "../model/types.ts";
import { quoted } from "../model/wording.ts";

// A marker goes by its index in the file's own list, so that its unknown keys stay with it.

type StoredChapter = NonNullable<FunscriptMetadata["chapters"]>[number];
type StoredBookmark = NonNullable<FunscriptMetadata["bookmarks"]>[number];

/** `script` with these fields of its metadata changed. */
export function withMetadata(script: Funscript, fields: FunscriptMetadata): Funscript {
  return { ...script, metadata: { ...script.metadata, ...fields } };
}

/** Adds a chapter. It ends early where another begins, and one that it starts in ends there. */
export function addChapter(script: Funscript, startMs: number, wantedEndMs: number): Funscript {
  const chapters = script.metadata?.chapters ?? [];
  const starts = chapters.map(({ startTime }) => parseTimestamp(startTime));
  const twin = chapters[starts.indexOf(startMs)];
  if (twin) refuse(`The chapter ${quoted(twin.name)} already starts here.`);
  const startTime = formatTimestamp(startMs);
  const endMs = starts.reduce((end, at) => at > startMs ? Math.min(end, at) : end, wantedEndMs);
  const added = {
    name: `Chapter ${chapters.length + 1}`,
    startTime,
    endTime: formatTimestamp(Math.max(startMs, endMs)),
  };
  const shortened = chapters.map((chapter, i) =>
    starts[i] < startMs && parseTimestamp(chapter.endTime) > startMs
      ? { ...chapter, endTime: startTime }
      : chapter
  );
  return withMetadata(script, { chapters: insertedInOrder(shortened, starts, added, startMs) });
}

/** Changes a chapter, or without `changes` removes it. */
export function changeChapter(
  script: Funscript,
  index: number,
  changes?: Partial<StoredChapter>,
): Funscript {
  const chapters = script.metadata?.chapters ?? [];
  if (!changes) return withMetadata(script, { chapters: chapters.toSpliced(index, 1) });
  const changed = { ...chapters[index], ...changes };
  if (changes.startTime || changes.endTime) {
    const startMs = parseTimestamp(changed.startTime);
    const endMs = parseTimestamp(changed.endTime);
    if (endMs <= startMs) refuse("A chapter must end after it starts.");
    const crossed = chapters.find(({ startTime, endTime }, i) =>
      i !== index && parseTimestamp(startTime) < endMs && parseTimestamp(endTime) > startMs
    );
    if (crossed) refuse(`It would overlap the chapter ${quoted(crossed.name)}.`);
  }
  return withMetadata(script, { chapters: chapters.with(index, changed) });
}

export function addBookmark(script: Funscript, atMs: number): Funscript {
  const bookmarks = script.metadata?.bookmarks ?? [];
  const times = bookmarks.map(({ time }) => parseTimestamp(time));
  const twin = bookmarks[times.indexOf(atMs)];
  if (twin) refuse(`The bookmark ${quoted(twin.name)} is already here.`);
  const added = { name: `Bookmark ${bookmarks.length + 1}`, time: formatTimestamp(atMs) };
  return withMetadata(script, { bookmarks: insertedInOrder(bookmarks, times, added, atMs) });
}

/** Changes a bookmark, or without `changes` removes it. */
export function changeBookmark(
  script: Funscript,
  index: number,
  changes?: Partial<StoredBookmark>,
): Funscript {
  const all = script.metadata?.bookmarks ?? [];
  const bookmarks = changes
    ? all.with(index, { ...all[index], ...changes })
    : all.toSpliced(index, 1);
  return withMetadata(script, { bookmarks });
}

function insertedInOrder<M>(markers: M[], times: number[], added: M, atMs: number): M[] {
  return markers.toSpliced(times.findLastIndex((timeMs) => timeMs < atMs) + 1, 0, added);
}

function refuse(message: string): never {
  throw new InputError("invalid_parameter", message);
}
