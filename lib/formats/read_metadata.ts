import { parseDecimal } from "../funscript/clean_actions.ts";
import { formatTimestamp, parseTimestamp } from "../funscript/timestamp.ts";
import type { FunscriptMetadata, Warn } from "../funscript/types.ts";
import { counted } from "../funscript/wording.ts";
import { type Fields, isFields, withKnownKeys } from "./fields.ts";

const TEXTS = ["title", "creator", "description"];
const LISTS = ["tags", "performers"];
/** The keys that hold a time, in order, for each kind of marker. */
const MARKERS = { chapters: ["startTime", "endTime"], bookmarks: ["time"] };

/** Gives the known metadata fields their proper types, and keeps the others as they are. */
export function readMetadata(value: unknown, lengthMs: number, warn: Warn): FunscriptMetadata {
  if (!isFields(value)) {
    if (value) warn("Left out the metadata, which is not a JSON object.");
    return {};
  }
  const metadata = withKnownKeys(value, [...TEXTS, ...LISTS, ...Object.keys(MARKERS), "duration"]);
  for (const key of TEXTS) if (key in metadata) metadata[key] = asTexts(metadata[key]).join(", ");
  for (const key of LISTS) {
    const list = metadata[key];
    if (key in metadata) {
      metadata[key] = asTexts(typeof list === "string" ? list.split(/ ?, ?/) : list);
    }
  }
  for (const [key, timeKeys] of Object.entries(MARKERS)) {
    if (!(key in metadata)) continue;
    const entries = [metadata[key] ?? []].flat();
    const markers = entries.flatMap((entry) => readMarker(entry, timeKeys) ?? []);
    const lost = entries.length - markers.length;
    if (lost) warn(`Skipped ${counted(lost, key.slice(0, -1))} without a usable time.`);
    metadata[key] = markers;
  }
  if ("duration" in metadata) metadata.duration = durationSeconds(metadata.duration, lengthMs);
  return metadata;
}

function asTexts(value: unknown): string[] {
  return [value].flat()
    .filter((item) => item !== "" && (typeof item === "string" || typeof item === "number"))
    .map(String);
}

function readMarker(entry: unknown, timeKeys: string[]): Fields | undefined {
  if (!isFields(entry)) return undefined;
  const marker = withKnownKeys(entry, ["name", ...timeKeys]);
  let earliestMs = 0;
  for (const key of timeKeys) {
    const timeMs = parseTimestamp(marker[key]);
    if (!Number.isSafeInteger(timeMs) || timeMs < earliestMs) return undefined;
    marker[key] = formatTimestamp(timeMs);
    earliestMs = timeMs;
  }
  return { ...marker, name: asTexts(marker.name).join(", ") };
}

/** Editors write seconds and funscript.io writes ms; no video is 500 times its script's length. */
function durationSeconds(value: unknown, lengthMs: number): number {
  const stated = parseDecimal(asTexts(value).join());
  if (!Number.isFinite(stated) || stated < 0) return 0;
  return lengthMs > 0 && stated >= lengthMs / 2 ? stated / 1000 : stated;
}
