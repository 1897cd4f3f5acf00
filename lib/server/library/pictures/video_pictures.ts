import { NotFound } from "../../http/refusal.ts";
import { serveFile } from "../../http/serve_file.ts";
import type { RequestWork } from "../../work/work_queue.ts";
import type { Library } from "../library.ts";
import { locationOf, type Variant, type Video } from "../model.ts";
import { pictureTypeOf } from "../picture_types.ts";
import { statsOf } from "../variant_stats.ts";
import { type PictureBytes, type PictureKey, versionOf } from "./picture_cache.ts";
import { frameKey } from "./pictures.ts";

const HEATMAP = { width: 640, height: 112, background: "none", type: "png" } as const;
/** Pages put the version in a picture's address. */
const KEEP = "private, max-age=604800";

/** The version of a video's poster; undefined when it has none. */
export function posterVersion(library: Library, video: Video): string | undefined {
  const beside = library.pictureBeside(video);
  if (beside) return versionOf(beside);
  return library.pictures.mayHaveFrame(video) ? frameKey(video).version : undefined;
}

/** The version of a video's heatmap; undefined when no script drives its stroke. */
export function heatmapVersion(library: Library, video: Video): string | undefined {
  const variant = library.chosenVariantOf(video);
  return variant?.kind === "stroke" ? heatmapKey(video, variant).version : undefined;
}

/** The picture beside a video, or else a frame of it. */
export async function posterResponse(
  req: Request,
  library: Library,
  video: Video,
): Promise<Response> {
  const beside = library.pictureBeside(video);
  if (!beside) return pictureResponse(await library.pictures.frame(video), "image/jpeg");
  const mediaType = pictureTypeOf(beside.path)!;
  return await serveFile(req, locationOf(beside), { mediaType, cacheControl: KEEP });
}

export async function heatmapResponse(
  work: RequestWork,
  library: Library,
  video: Video,
): Promise<Response> {
  return pictureResponse((await heatmapOf(work, library, video))?.bytes, "image/png");
}

/** For a headset: the poster with the heatmap on it. Without ffmpeg, it is one of the two. */
export async function coverResponse(
  req: Request,
  work: RequestWork,
  library: Library,
  video: Video,
): Promise<Response> {
  const { pictures } = library;
  const beside = library.pictureBeside(video);
  if (!pictures.hasFfmpeg) {
    return beside
      ? await posterResponse(req, library, video)
      : await heatmapResponse(work, library, video);
  }
  const hasFrame = !beside && pictures.mayHaveFrame(video) && await pictures.frame(video);
  const framePath = hasFrame ? pictures.cache.pathOf(frameKey(video)) : undefined;
  const poster = beside ? locationOf(beside) : framePath;
  const heatmap = await heatmapOf(work, library, video).catch(() => undefined);
  const version = versionOf(beside, poster, heatmap?.path);
  const cover = await pictures.cover(
    { videoId: video.id, kind: "cover", version },
    poster,
    heatmap?.path,
  );
  return pictureResponse(cover, "image/jpeg");
}

function heatmapKey(video: Video, { files: [main] }: Variant): PictureKey {
  const { sizeBytes, modifiedAt } = main.source;
  const version = versionOf(main.name, sizeBytes, modifiedAt, video.facts?.durationMs);
  return { videoId: video.id, kind: "heatmap", version };
}

/** It spans the video, so a script that ends early leaves a gap. */
async function heatmapOf(
  work: RequestWork,
  library: Library,
  video: Video,
): Promise<{ bytes: PictureBytes; path: string } | undefined> {
  const variant = library.chosenVariantOf(video);
  if (variant?.kind !== "stroke") return undefined;
  const { cache } = library.pictures;
  const key = heatmapKey(video, variant);
  let bytes = await cache.read(key);
  if (!bytes) {
    const scriptMs = statsOf(variant)?.durationMs;
    const durationMs = scriptMs && Math.max(scriptMs, video.facts?.durationMs ?? 0);
    const conversion = library.conversionOf({ ...variant, files: variant.files.slice(0, 1) });
    bytes = await work.run("heatmap", {
      ...conversion,
      steps: [],
      picture: { ...HEATMAP, durationMs },
    });
    await cache.write(key, bytes);
  }
  return { bytes, path: cache.pathOf(key) };
}

function pictureResponse(bytes: PictureBytes | undefined, mediaType: string): Response {
  if (!bytes) throw new NotFound("This video has no such picture.");
  return new Response(bytes, { headers: { "Content-Type": mediaType, "Cache-Control": KEEP } });
}
