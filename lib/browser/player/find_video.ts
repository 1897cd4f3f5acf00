import { isMediaFile } from "../../script/files/media_names.ts";
import { pairScripts } from "../../script/files/pairing/pair_scripts.ts";
import { isSubtitleName, pairSubtitles } from "../../script/files/pairing/pair_subtitles.ts";
import { suggestMatches } from "../../script/files/pairing/suggest_matches.ts";
import { isHidden } from "../../script/files/script_names.ts";
import { type LocalFile, withoutFolder } from "./local_file.ts";

/** A video in a folder, with its subtitle files. */
export interface FoundVideo {
  video: LocalFile;
  subtitles: LocalFile[];
  /** Present when it only may be the script's video, and so waits for a click. */
  reason?: string;
}

/** The video among `files` that the script called `fileName` pairs with, or else a few suggestions. */
export function findVideo(files: readonly LocalFile[], fileName: string): FoundVideo[] {
  const visible = files.filter(({ name }) => !isHidden(name));
  const videos = visible.filter(isMediaFile);
  const subtitles = pairSubtitles(videos, visible.filter(({ name }) => isSubtitleName(name)));
  const found = (video: LocalFile, reason?: string): FoundVideo => ({
    video,
    subtitles: subtitles[videos.indexOf(video)],
    reason,
  });
  const script = { name: withoutFolder(fileName) };
  // In a folder of its own it is no nearer to one video than to another of the same name.
  const { pairs } = pairScripts(videos, [{ name: `:catalog:/${script.name}` }]);
  const pair = pairs.find(({ scripts }) => scripts[0]?.kind === "stroke");
  if (pair) return [found(pair.video)];
  return suggestMatches(script, videos, 3).map(({ candidate, reason }) => found(candidate, reason));
}
