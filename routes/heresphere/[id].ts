import { hereSphereRoute, hereSphereVideo } from "@/lib/server/headsets/heresphere.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

/** Of the edits that the headset can send, only the favourite is taken. No file is ever deleted. */
export const handler: Handlers = hereSphereRoute(async (ctx, { isFavorite, needsMediaSource }) => {
  const { library, video } = requestedVideo(ctx);
  if (typeof isFavorite === "boolean") {
    await library.history.update(video, { favourite: isFavorite });
  }
  return hereSphereVideo(ctx.state, video, needsMediaSource !== false);
});
