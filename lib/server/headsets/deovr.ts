// DeoVR's library API.
import type { Shape } from "../../script/files/projection.ts";
import type { Context, Handler, Handlers } from "../host/types.ts";
import type { Video } from "../library/model.ts";
import { libraryOf } from "../library/requested_video.ts";
import { videoLinks } from "../library/video_links.ts";
import type { State } from "../state.ts";
import { headsetReply } from "./headset_reply.ts";
import { ACCESS, readHeadsetRequest } from "./sign_in.ts";
import { chaptersOf, mediaSourceOf, projectionOf, scriptsOf } from "./video_details.ts";
import { videoLists } from "./video_lists.ts";

/** DeoVR has no cubemap, and a sphere is the nearest to one. */
const SCREEN_TYPES: Record<Shape, string> = {
  flat: "flat",
  dome: "dome",
  sphere: "sphere",
  fisheye: "fisheye",
  fisheye190: "rf52",
  mkx200: "mkx200",
  mkx220: "mkx220",
  vrca220: "vrca220",
  cubemap: "sphere",
};

/** Answers a signed-in headset with what `answer` gives. Any other gets only the reason why not. */
export function deoVrRoute(answer: (ctx: Context) => object | Promise<object>): Handlers {
  const handle: Handler = async (ctx) => {
    const { denial } = await readHeadsetRequest(ctx);
    const body = denial
      ? { authorized: String(denial.access), scenes: [{ name: denial.message, list: [] }] }
      : await answer(ctx);
    return headsetReply(body);
  };
  return { GET: handle, POST: handle };
}

export function deoVrIndex(state: State): object {
  // A video is in several lists, and signing its cover's address is the costly part.
  const items = new Map<Video, object>();
  function itemOf(video: Video): object {
    if (!items.has(video)) {
      const video_url = `${state.origin}/deovr/${video.id}`;
      items.set(video, { ...summaryOf(state, video), video_url });
    }
    return items.get(video)!;
  }
  const scenes = videoLists(libraryOf(state))
    .map(({ name, videos }) => ({ name, list: videos.map(itemOf) }));
  return { authorized: String(ACCESS.member), scenes };
}

export async function deoVrVideo(state: State, video: Video): Promise<object> {
  const library = libraryOf(state);
  const links = videoLinks(state, video);
  const { shape, stereo } = projectionOf(library, video);
  const scripts = await scriptsOf(state, video, links);
  const chapters = await chaptersOf(state, video);
  return {
    // DeoVR keeps its settings for a video under this number, which has to fit 31 bits.
    id: parseInt(video.id.slice(0, 8), 16) >>> 1,
    ...summaryOf(state, video),
    description: video.path,
    date: Math.floor(video.addedAt / 1000),
    authorized: ACCESS.member,
    fullAccess: true,
    fullVideoReady: true,
    encodings: [{ name: "Original", videoSources: [mediaSourceOf(video, links)] }],
    screenType: SCREEN_TYPES[shape],
    stereoMode: stereo === "mono" ? "off" : stereo,
    is3d: true,
    timeStamps: chapters.map(({ name, startMs }) => ({ ts: Math.floor(startMs / 1000), name })),
    isScripted: scripts.length > 0,
    fleshlight: scripts.map(({ name, url }) => ({ title: name, url })),
  };
}

function summaryOf(state: State, video: Video): object {
  return {
    title: video.title,
    videoLength: Math.round((video.facts?.durationMs ?? 0) / 1000),
    thumbnailUrl: videoLinks(state, video).cover() ?? "",
  };
}
