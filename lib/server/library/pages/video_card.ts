import { isToken } from "../../access/tokens.ts";
import type { Library } from "../library.ts";
import { chosenEntryIdOf, type Video } from "../model.ts";
import { heatmapVersion, posterVersion } from "../pictures/video_pictures.ts";
import { axesOf, speedOf } from "../variant_stats.ts";

/** What a list shows of a video. */
export interface VideoCardData extends Pick<Video, "id" | "title" | "folder" | "status"> {
  posterUrl?: string;
  heatmapUrl?: string;
  durationMs?: number;
  speed?: number;
  variants: number;
  /** Besides the stroke. */
  axes: string[];
  favourite: boolean;
  /** How much of it has been watched, from 0 to 1. */
  watched: number;
}

/** When `discreet`, the page does not so much as ask for a poster. */
export function videoCard(library: Library, video: Video, discreet: boolean): VideoCardData {
  const { id, title, folder, status } = video;
  const { favourite = false, positionMs = 0 } = library.historyOf(video);
  const variants = library.variantsOf(video);
  const durationMs = video.facts?.durationMs;
  // Until a video has been read, its pictures would be made twice.
  const poster = video.facts && !discreet ? posterVersion(library, video) : undefined;
  return {
    ...{ id, title, folder, status, durationMs, favourite },
    posterUrl: poster && `/library/${id}/poster?v=${poster}`,
    heatmapUrl: video.facts && heatmapUrl(library, video),
    speed: speedOf(library.chosenVariantOf(video)),
    variants: library.scriptCountOf(video),
    axes: [...new Set(variants.flatMap(axesOf))],
    watched: durationMs ? Math.min(1, positionMs / durationMs) : 0,
  };
}

export function heatmapUrl(library: Library, video: Video): string | undefined {
  const entryId = chosenEntryIdOf(library.historyOf(video));
  if (entryId && isToken(entryId)) return `/scripts/${entryId}/thumbnail.png`;
  const version = heatmapVersion(library, video);
  return version && `/library/${video.id}/heatmap.png?v=${version}`;
}
