import type { State } from "../state.ts";
import type { Video } from "./model.ts";
import { libraryOf } from "./requested_video.ts";
import { axesOf } from "./variant_stats.ts";
import { videoLinks } from "./video_links.ts";

/** A video as the JSON API gives it. What is not known is null. */
export function videoJson(state: State, video: Video): Record<string, unknown> {
  const library = libraryOf(state);
  const links = videoLinks(state, video);
  const { durationMs = null, width = null, height = null } = video.facts ?? {};
  const { positionMs = 0, favourite = false, offsetMs = 0 } = library.historyOf(video);
  return {
    id: video.id,
    title: video.title,
    path: video.path,
    durationMs,
    width,
    height,
    missing: video.status !== "present",
    mediaUrl: links.media,
    scripts: library.variantsOf(video).map((variant) => ({
      name: variant.name,
      axes: axesOf(variant),
      url: links.script(variant),
    })),
    positionMs,
    favourite,
    offsetMs,
  };
}
