import { InputError } from "./input_error.ts";
import { formatCount } from "./wording.ts";

export const MEGABYTE = 1024 * 1024;

/** The largest of everything that Scriptdeck accepts or makes. */
export const LIMITS = {
  fileBytes: 16 * MEGABYTE,
  requestBytes: 64 * MEGABYTE,
  /** Once unpacked. */
  zipBytes: 128 * MEGABYTE,
  zipEntries: 1000,
  /** Over all axes, before or after any step. */
  actions: 500_000,
  axes: 32,
  timeMs: 24 * 60 * 60 * 1000,
  jsonDepth: 64,
  /** Counted before parsing: 16 MB of `{},` would take 561 MB to parse. */
  jsonValues: 2_000_000,
  recipeSteps: 20,
  stepLength: 30_000,
  restimTimeMs: 5 * 60 * 60 * 1000,
  /** In one file, before it is simplified. */
  restimPoints: 500_000,
  /** Videos, scripts, subtitles and posters together. */
  libraryFiles: 200_000,
  imageWidth: 4096,
  imageHeight: 1024,
  titleLength: 200,
  descriptionLength: 5000,
  tags: 50,
  tagLength: 50,
  urlLength: 2000,
  /** Enough for a file's name with its folders. */
  searchLength: 500,
  revisions: 50,
  noteLength: 200,
  /** The ids in one request for a bulk change. */
  bulkIds: 1000,
  /** The scripts that one search may select for a bulk change. */
  bulkMatches: 10_000,
  /** The files in a zip of catalog scripts, before they are packed. */
  bulkZipBytes: 1024 * MEGABYTE,
  /** The most that a zip can count. Each axis may be a file of its own. */
  bulkZipAxes: 65_535,
} as const;

/** Throws when `count` actions are more than a script may have. Call it before allocating them. */
export function checkActionCount(count: number): void {
  if (count <= LIMITS.actions) return;
  throw new InputError(
    "too_many_actions",
    `A script may have ${formatCount(LIMITS.actions)} actions over all its axes; this is more.`,
  );
}

/** Throws when `count` axes, the main one included, are more than a script may have. */
export function checkAxisCount(count: number): void {
  if (count <= LIMITS.axes) return;
  throw new InputError(
    "too_many_axes",
    `The script has ${count} axes; the limit is ${LIMITS.axes}.`,
  );
}

/** Throws when an action at `timeMs` would be too late. */
export function checkLength(timeMs: number): void {
  if (timeMs <= LIMITS.timeMs) return;
  throw new InputError("too_long", "The result would be too long; the limit is 24 hours.");
}

/** How many bytes a file may have. A zip may be as large as a whole request. */
export function sizeLimitOf(name: string): number {
  return /\.zip$/i.test(name) ? LIMITS.requestBytes : LIMITS.fileBytes;
}

/** Throws when a file is too large to read. */
export function checkFileSize(name: string, bytes: number): void {
  const limit = sizeLimitOf(name);
  if (bytes <= limit) return;
  throw new InputError(
    "too_large",
    `${name}: The file is too large; the limit is ${limit / MEGABYTE} MB.`,
  );
}
