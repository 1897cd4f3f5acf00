import { pairScripts, type ScriptSet } from "../../../script/files/pairing/pair_scripts.ts";
import { pairSubtitles } from "../../../script/files/pairing/pair_subtitles.ts";
import { splitPairing } from "../../../script/files/pairing/split_pairing.ts";
import { collectGarbageIfGrown } from "../../work/collect_garbage.ts";

const FILES_AT_ONCE = 10_000;

export interface PathsToPair {
  videos: string[];
  scripts: string[];
  subtitles: string[];
}

/** A pairing in which each file is its place in the list that was given. */
export interface PairedPaths {
  /** For each video. */
  sets: ScriptSet<number>[][];
  /** For each video. */
  subtitles: number[][];
  unpaired: ScriptSet<number>[];
}

/** The one pairing rule, in a form that is cheap to send between threads. */
export function pairPaths(paths: PathsToPair): PairedPaths {
  const numbered = (names: string[]) => names.map((name, place) => ({ name, place }));
  const placesOf = ({ kind, files }: ScriptSet<{ place: number }>): ScriptSet<number> => ({
    kind,
    files: files.map(({ place }) => place),
  });
  const videos = numbered(paths.videos);
  const sets: PairedPaths["sets"] = videos.map(() => []);
  const unpaired: PairedPaths["unpaired"] = [];
  for (const part of splitPairing(videos, numbered(paths.scripts), FILES_AT_ONCE)) {
    const pairing = pairScripts(part.videos, part.scripts);
    for (const { video, scripts } of pairing.pairs) sets[video.place] = scripts.map(placesOf);
    for (const set of pairing.unpaired) unpaired.push(placesOf(set));
    collectGarbageIfGrown();
  }
  const subtitles = pairSubtitles(videos, numbered(paths.subtitles))
    .map((files) => files.map(({ place }) => place));
  return { sets, subtitles, unpaired };
}
