import { allActions } from "../model/axes.ts";
import { parseDecimal } from "../model/clean_actions.ts";
import { endOf } from "../model/stats.ts";
import type { Funscript, FunscriptMetadata, Warn } from "../model/types.ts";
import { asTexts, type Fields, hasText, isFields, withKnownKeys } from "./text/fields.ts";
import { readBookmarks, readChapters } from "./read_markers.ts";

const TEXTS = ["title", "creator", "description"];
const LISTS = ["tags", "performers"];
/** The fields that FunGen writes beside `metadata` instead of in it. */
const LABELS = [...TEXTS, ...LISTS, "script_url", "video_url", "license", "notes"];

/**
 * The metadata of the JSON object `file`, whose axes were read into `script`. The known fields get
 * their proper types, and the others are kept as they are.
 */
export function readMetadata(file: Fields, script: Funscript, warn: Warn): FunscriptMetadata {
  const stated = isFields(file.metadata) ? file.metadata : {};
  if (file.metadata && !isFields(file.metadata)) {
    warn("Left out the metadata, which is not a JSON object.");
  }
  const metadata = withKnownKeys(stated, [...LABELS, "chapters", "bookmarks", "duration"]);
  const beside = labelsBesideMetadata(file);
  for (const key of LABELS) {
    if (!hasText(metadata[key]) && hasText(beside[key])) metadata[key] = beside[key];
  }
  for (const key of TEXTS) if (key in metadata) metadata[key] = asTexts(metadata[key]).join(", ");
  for (const key of LISTS) {
    const list = metadata[key];
    if (key in metadata) {
      metadata[key] = asTexts(typeof list === "string" ? list.split(/ ?, ?/) : list);
    }
  }
  if ("chapters" in metadata) {
    const scriptEndMs = Math.max(...allActions(script).map(endOf));
    metadata.chapters = readChapters(metadata.chapters, scriptEndMs, warn);
  }
  if ("bookmarks" in metadata) metadata.bookmarks = readBookmarks(metadata.bookmarks, warn);
  if ("duration" in metadata) {
    metadata.duration = durationSeconds(metadata.duration, endOf(script.actions));
  }
  return metadata;
}

function labelsBesideMetadata(file: Fields): Fields {
  const labels = withKnownKeys(file, [...LABELS, "author"]);
  return hasText(labels.creator) ? labels : { ...labels, creator: labels.author };
}

/** Editors write seconds and funscript.io writes ms; no video is 500 times its script's length. */
function durationSeconds(value: unknown, lengthMs: number): number {
  const stated = parseDecimal(asTexts(value).join());
  if (!Number.isFinite(stated) || stated < 0) return 0;
  return lengthMs > 0 && stated >= lengthMs / 2 ? stated / 1000 : stated;
}
