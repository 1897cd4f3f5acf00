import type { Handlers } from "@/lib/server/host/types.ts";
import { posterResponse } from "@/lib/server/library/pictures/video_pictures.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

export const handler: Handlers = {
  GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    return posterResponse(ctx.req, library, video);
  },
};
