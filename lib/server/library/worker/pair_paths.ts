import { pairScripts, type ScriptSet } from "../../../script/files/pairing/pair_scripts.ts";
import { pairSubtitles } from "../../../script/files/pairing/pair_subtitles.ts";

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
  const { pairs, unpaired } = pairScripts(videos, numbered(paths.scripts));
  const subtitles = pairSubtitles(videos, numbered(paths.subtitles));
  return {
    sets: pairs.map(({ scripts }) => scripts.map(placesOf)),
    subtitles: subtitles.map((files) => files.map(({ place }) => place)),
    unpaired: unpaired.map(placesOf),
  };
}
