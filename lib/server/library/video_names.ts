import { basename } from "node:path";
import { stemOf } from "../../script/files/file_name.ts";
import { fold } from "../catalog/search_keys.ts";
import { fileNameOf, type StoredVideo, type Video } from "./model.ts";

/** The name under which each root is shown: its last part, with a number where two are alike. */
export function rootLabels(roots: readonly string[]): Map<string, string> {
  const labels = new Map<string, string>();
  for (const root of roots) {
    const name = basename(root).normalize() || root.replace(/[\\/]/g, "") || "Root";
    const taken = new Set(labels.values());
    let label = name;
    for (let copy = 2; taken.has(label); copy++) label = `${name} (${copy})`;
    labels.set(root, label);
  }
  return labels;
}

/** Orders names without regard to case or accents, and `Part 2` before `Part 10`. */
export function sortKeyOf(name: string): string {
  return fold(name).replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}

/** `topFolder` is the folder under which the video's root is browsed. */
export function withNames(video: StoredVideo, topFolder: string): Video {
  const path = video.path.normalize();
  const title = stemOf(path);
  const folder = topFolder + path.slice(0, -fileNameOf(path).length);
  const searchText = fold(topFolder + path);
  // Written out, the fields are stored in the object itself, which a spread would not give.
  const { id, root, sizeBytes, modifiedAt, addedAt, status, fingerprint, facts } = video;
  return {
    id,
    root,
    path: video.path,
    sizeBytes,
    modifiedAt,
    addedAt,
    status,
    fingerprint,
    facts,
    title,
    folder,
    searchText,
    sortKey: sortKeyOf(title),
  };
}
