import { groupBy } from "../../model/group_by.ts";
import { foldPath, type Named } from "./names.ts";
import { VideoIndex } from "./video_index.ts";

export function isSubtitleName(path: string): boolean {
  return /\.(srt|vtt)$/i.test(path);
}

/** The subtitle files of each video, in the videos' order. `clip.en.srt` counts as a variant does. */
export function pairSubtitles<F extends Named>(
  videos: readonly Named[],
  subtitles: readonly F[],
): F[][] {
  if (!subtitles.length) return videos.map(() => []);
  const index = new VideoIndex(videos);
  const byPlace = groupBy(subtitles, ({ name }) => {
    const { stem, folder } = foldPath(name);
    return index.find(stem, folder);
  });
  return index.places.map((place) => byPlace.get(place) ?? []);
}
