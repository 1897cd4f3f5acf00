import { parseFileName, stemOf } from "../../script/files/file_name.ts";
import { isMediaFile } from "../../script/files/media_names.ts";
import { passedOverNotes } from "../../script/files/pairing/group_scripts.ts";
import type { Named } from "../../script/files/pairing/names.ts";
import { pairScripts, type ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import { isHidden, isScriptName } from "../../script/files/script_names.ts";
import { groupBy } from "../../script/model/group_by.ts";
import { isSubtitleName, pairSubtitles } from "../../script/files/pairing/pair_subtitles.ts";

/** One thing to play: a video with its scripts, or either alone. */
export interface PlaylistItem<F> {
  /** The path of the video, or else of the script. No two items share one. */
  path: string;
  title: string;
  /** Tells it apart when another item has the same title; otherwise empty. */
  folder: string;
  media?: F;
  /** The default comes first. */
  scripts: ScriptSet<F>[];
  subtitles: F[];
}

const compareNaturally = new Intl.Collator(undefined, { numeric: true }).compare;

export function isZipName(path: string): boolean {
  return /\.zip$/i.test(path);
}

/**
 * Makes a playlist in natural order, with notes on what was passed over. A zip that has not been
 * opened yet stands in for its scripts. Files that are none of these are left out.
 */
export function playlistItems<F extends Named & { type?: string }>(
  files: readonly F[],
  chosenTogether = true,
): { items: PlaylistItem<F>[]; notes: string[] } {
  const visible = files.filter(({ name }) => !isHidden(name));
  const videos = visible.filter(isMediaFile);
  const subtitles = pairSubtitles(videos, visible.filter(({ name }) => isSubtitleName(name)));
  const { pairs, unpaired, passedOver } = pairScripts(
    videos,
    visible.filter(({ name }) => isScriptName(name) || isZipName(name)),
    { chosenTogether },
  );
  const items = [
    ...pairs.map(({ video, scripts }, i) => itemOf(video.name, scripts, video, subtitles[i])),
    ...unpaired.map((set) => itemOf(set.files[0].name, [set])),
  ].sort((a, b) => compareNaturally(a.path, b.path));
  for (const namesakes of groupBy(items, ({ title }) => title.toLowerCase()).values()) {
    if (namesakes.length < 2) continue;
    for (const item of namesakes) item.folder = parseFileName(item.path).folder.slice(0, -1);
  }
  return { items, notes: passedOverNotes(passedOver) };
}

function itemOf<F>(
  path: string,
  scripts: ScriptSet<F>[],
  media?: F,
  subtitles: F[] = [],
): PlaylistItem<F> {
  return { path, title: stemOf(path), folder: "", media, scripts, subtitles };
}

/**
 * Whether the playlist may go on by itself from one item to another. From a video it goes only to
 * videos, so that a device never moves on behind a black screen.
 */
export function mayFollow<F>(from: PlaylistItem<F>, to: PlaylistItem<F>): boolean {
  if (to.media) return true;
  return !from.media && to.scripts[0].kind === "stroke";
}
