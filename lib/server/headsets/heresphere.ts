// HereSphere's JSON API, version 1.
import type { Shape } from "../../script/files/projection.ts";
import type { Context, Handler, Handlers } from "../host/types.ts";
import type { Library } from "../library/library.ts";
import { fileNameOf, type Video } from "../library/model.ts";
import { libraryOf } from "../library/requested_video.ts";
import { axesOf } from "../library/variant_stats.ts";
import { videoLinks } from "../library/video_links.ts";
import type { State } from "../state.ts";
import { headsetReply } from "./headset_reply.ts";
import { ACCESS, readHeadsetRequest } from "./sign_in.ts";
import { chaptersOf, mediaSourceOf, projectionOf, scriptsOf } from "./video_details.ts";
import { playableVideos, videoLists } from "./video_lists.ts";

const VERSION_HEADER = { "HereSphere-JSON-Version": "1" };

const PROJECTIONS: Record<Shape, { projection: string; fov: number; lens: string }> = {
  flat: { projection: "perspective", fov: 180, lens: "Linear" },
  dome: { projection: "equirectangular", fov: 180, lens: "Linear" },
  sphere: { projection: "equirectangular360", fov: 180, lens: "Linear" },
  fisheye: { projection: "fisheye", fov: 180, lens: "Linear" },
  fisheye190: { projection: "fisheye", fov: 190, lens: "Linear" },
  mkx200: { projection: "fisheye", fov: 200, lens: "MKX200" },
  mkx220: { projection: "fisheye", fov: 220, lens: "MKX220" },
  vrca220: { projection: "fisheye", fov: 220, lens: "VRCA220" },
  cubemap: { projection: "equiangularCubemap", fov: 180, lens: "Linear" },
};

export function hereSphereReply(body: object): Response {
  return headsetReply(body, VERSION_HEADER);
}

/** Answers a signed-in headset with what `answer` gives. Any other gets only the reason why not. */
export function hereSphereRoute(
  answer: (ctx: Context, body: Record<string, unknown>) => object | Promise<object>,
): Handlers {
  const handle: Handler = async (ctx) => {
    const { body, denial } = await readHeadsetRequest(ctx);
    if (!denial) return hereSphereReply({ access: ACCESS.member, ...await answer(ctx, body) });
    const library = [{ name: denial.message, list: [] }];
    return hereSphereReply({ access: denial.access, library, scanData: [] });
  };
  return { GET: handle, POST: handle };
}

function addressOf({ origin }: State, { id }: Video): string {
  return `${origin}/heresphere/${id}`;
}

export function hereSphereIndex(state: State): object {
  const library = videoLists(libraryOf(state)).map(({ name, videos }) => ({
    name,
    list: videos.map((video) => addressOf(state, video)),
  }));
  return { library };
}

/** What the headset sorts and searches by, for all videos at once. */
export function hereSphereScan(state: State): object {
  const library = libraryOf(state);
  const scanData = playableVideos(library)
    .map((video) => ({ link: addressOf(state, video), ...summaryOf(library, video) }));
  return { scanData };
}

/** Chapters take reading the script, which is left out while the headset only fills its grid. */
export async function hereSphereVideo(
  state: State,
  video: Video,
  isForPlaying: boolean,
): Promise<object> {
  const library = libraryOf(state);
  const links = videoLinks(state, video);
  const summary = summaryOf(library, video);
  const { shape, stereo, isEyeSwapped } = projectionOf(library, video);
  const chapters = (isForPlaying ? await chaptersOf(state, video) : [])
    .map(({ name, startMs, endMs }) => ({ name, start: startMs, end: endMs, track: 0 }));
  return {
    ...summary,
    description: video.path,
    thumbnailImage: links.cover(),
    ...PROJECTIONS[shape],
    stereo,
    isEyeSwapped,
    media: [{ name: "Original", sources: [mediaSourceOf(video, links)] }],
    scripts: await scriptsOf(state, video, links),
    subtitles: library.subtitlesOf(video).map((file) => ({
      name: fileNameOf(file.path),
      language: languageOf(file.path),
      url: links.subtitle(file),
    })),
    tags: [...chapters, ...summary.tags],
    eventServer: `${state.origin}/heresphere/events/${state.links.sign(state.viewer, video.id)}`,
    writeFavorite: true,
    writeRating: false,
    writeTags: false,
    writeHSP: false,
  };
}

/** The `en` of `clip.en.srt`. */
function languageOf(path: string): string {
  return /\.([a-z]{2,3}(?:-\w+)?)\.\w+$/i.exec(path)?.[1] ?? "";
}

function summaryOf(library: Library, video: Video): Record<string, unknown> & { tags: object[] } {
  const variant = library.chosenVariantOf(video);
  const labels = [
    video.folder && `Folder:${video.folder.slice(0, -1)}`,
    variant && `Script:${axesOf(variant).length ? "Multi-axis" : "One axis"}`,
  ];
  return {
    title: video.title,
    dateAdded: new Date(video.addedAt).toISOString().slice(0, "YYYY-MM-DD".length),
    duration: video.facts?.durationMs ?? 0,
    isFavorite: !!library.historyOf(video).favourite,
    // These times keep a label off the seek bar.
    tags: labels.filter(Boolean).map((name) => ({ name, start: -1, end: -1 })),
  };
}
