import { type DiskFile, fileNameOf, isUnchanged, locationOf, type StoredVideo } from "../model.ts";

/** A file that no known video stands for as it is. It has been read if it may be one that moved. */
export type Arrival = DiskFile & Pick<StoredVideo, "fingerprint" | "facts">;

export interface Comparison<V> {
  /** The videos whose files are as they were. */
  unchanged: V[];
  /** The videos whose files have changed or are not where they were. */
  departed: V[];
  arrivals: Arrival[];
}

/** Compares the known videos with the files on the disk, by place, size and time. */
export function compareVideos<V extends StoredVideo>(
  known: readonly V[],
  found: readonly DiskFile[],
): Comparison<V> {
  const unclaimed = new Map(found.map((file) => [locationOf(file), file]));
  const unchanged: V[] = [];
  const departed: V[] = [];
  // Where a missing video and a present one have had the same place, the present one goes first.
  const presentFirst = known.toSorted((a, b) => isAway(a) - isAway(b));
  for (const video of presentFirst) {
    const file = unclaimed.get(locationOf(video));
    // The same place is under another root once `MEDIA_DIRS` names a folder above or below it.
    if (file?.root === video.root && isUnchanged(video, file)) {
      unclaimed.delete(locationOf(video));
      unchanged.push(video);
    } else departed.push(video);
  }
  return { unchanged, departed, arrivals: [...unclaimed.values()] };
}

function isAway({ status }: StoredVideo): number {
  return Number(status !== "present");
}

type Clue = (file: Arrival) => string | undefined;

/** What shows that a file is a known video, the surest first. Copies share a fingerprint. */
const CLUES: Clue[] = [
  (file) => file.fingerprint && `${file.fingerprint} ${locationOf(file)}`,
  (file) => file.fingerprint && `${file.fingerprint} ${file.path}`,
  (file) => file.fingerprint && `${file.fingerprint} ${fileNameOf(file.path)}`,
  (file) => file.fingerprint && `${file.fingerprint} ${file.modifiedAt}`,
  (file) => file.fingerprint,
  // It was moved before it had been read.
  (file) => `${file.sizeBytes} ${file.modifiedAt} ${fileNameOf(file.path)}`,
  // It was replaced, say by a better encoding, or it is still growing.
  locationOf,
];

/** Finds the departed video, if there is one, that each of `arrivals` is. */
export function matchVideos<V extends StoredVideo>(
  departed: readonly V[],
  arrivals: readonly Arrival[],
): Map<Arrival, V> {
  const matches = new Map<Arrival, V>();
  const unmatched = new Set(departed);
  for (const clueOf of CLUES) {
    if (!unmatched.size) break;
    const byClue = Map.groupBy(unmatched, clueOf);
    byClue.delete(undefined);
    for (const arrival of arrivals) {
      const video = matches.has(arrival) ? undefined : byClue.get(clueOf(arrival))?.shift();
      if (!video) continue;
      matches.set(arrival, video);
      unmatched.delete(video);
    }
  }
  return matches;
}
