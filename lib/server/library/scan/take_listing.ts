import { stemOf } from "../../../script/files/file_name.ts";
import type { HistoryStore } from "../history_store.ts";
import { letRequestsIn } from "../in_batches.ts";
import type { LibraryIndex } from "../library_index.ts";
import {
  type DiskFile,
  fileNameOf,
  isUnchanged,
  locationOf,
  type ScriptSource,
  type StoredVideo,
  type Video,
} from "../model.ts";
import type { Listing } from "../worker/walk.ts";
import { type Arrival, compareVideos, matchVideos } from "./match_videos.ts";

/** Brings the index's videos in line with a listing. `read` fills in some files' fingerprints. */
export async function takeVideos(
  { index, history }: { index: LibraryIndex; history: HistoryStore },
  listing: Listing,
  read: (files: Arrival[]) => Promise<void>,
): Promise<void> {
  const { unchanged, departed, arrivals } = compareVideos(index.everyVideo, listing.videos);
  await letRequestsIn();
  // Only a file with the size of a departed one can be that one, so the rest are listed unread.
  const sizes = new Set(departed.map(({ sizeBytes }) => sizeBytes));
  await read(arrivals.filter(({ sizeBytes }) => sizes.has(sizeBytes)));
  const matches = matchVideos(departed, arrivals);
  const matched = new Set(matches.values());

  const changes: StoredVideo[] = [];
  for (const video of unchanged) {
    if (video.status !== "present") changes.push({ ...video, status: "present" });
  }
  for (const video of departed) {
    const status = isOffline(video, index, listing) ? "offline" : "missing";
    if (!matched.has(video) && video.status !== status) changes.push({ ...video, status });
  }
  const now = Date.now();
  const knownRoots = new Set(index.everyVideo.map(({ root }) => root));
  for (const arrival of arrivals) {
    // The videos of a new root all come at once, so their files' times say more.
    const arrivedAt = knownRoots.has(arrival.root) ? now : Math.min(now, arrival.modifiedAt);
    const { id = newVideoId(), addedAt = arrivedAt } = matches.get(arrival) ?? {};
    changes.push({ ...arrival, id, addedAt, status: "present" });
  }
  for (const [arrival, video] of matches) await renameChoice(history, video, arrival);
  await index.saveVideos(changes);
}

/** Scripts are renamed with their video, so the chosen one is expected under the new name too. */
async function renameChoice(history: HistoryStore, video: Video, { path }: Arrival): Promise<void> {
  const { variant, pairs } = history.of(video);
  const title = stemOf(path.normalize());
  if (pairs || title === video.title || !variant?.startsWith(video.title)) return;
  await history.update(video, { variant: title + variant.slice(video.title.length) });
}

function newVideoId(): string {
  return crypto.getRandomValues(new Uint8Array(8)).toHex();
}

/** Brings the index's script files in line with a listing, and gives those that are at hand. */
export async function takeSources(index: LibraryIndex, listing: Listing): Promise<ScriptSource[]> {
  const found = new Set(listing.sources.map(locationOf));
  // What was read from an offline folder is kept for its return.
  const gone = [...index.sources.values()].filter((source) =>
    !found.has(locationOf(source)) &&
    (!index.roots.has(source.root) || !isOffline(source, index, listing))
  );
  await index.removeSources(gone);
  index.addSources(listing.sources.filter((file) => {
    const known = index.sources.get(locationOf(file));
    return known?.root !== file.root || !isUnchanged(known, file);
  }));
  return listing.sources.map((file) => index.sources.get(locationOf(file))!);
}

function isOffline(file: DiskFile, index: LibraryIndex, { offline }: Listing): boolean {
  return !index.roots.has(file.root) ||
    offline.some(({ root, path }) => root === file.root && file.path.startsWith(path));
}

/**
 * A video that is copied, and deleted only after a scan has seen both, is two videos to the index.
 * This gives the copy the history of the one that went, or whose folder left `MEDIA_DIRS`.
 */
export async function passHistoryToCopies(
  index: LibraryIndex,
  history: HistoryStore,
): Promise<void> {
  const keyOf = (video: StoredVideo): string => `${video.fingerprint} ${fileNameOf(video.path)}`;
  const videos = index.everyVideo.filter(({ fingerprint }) => fingerprint);
  const isGone = ({ status, root }: StoredVideo): boolean =>
    status === "missing" || !index.roots.has(root);
  const gone = videos.filter((video) => isGone(video) && history.has(video));
  if (!gone.length) return;
  const originals = new Map(gone.map((video) => [keyOf(video), video]));
  for (const copy of videos) {
    const original = originals.get(keyOf(copy));
    if (!original || copy.status !== "present" || history.has(copy)) continue;
    await history.update(copy, history.of(original));
  }
}
