import { deoVrRoute, deoVrVideo } from "@/lib/server/headsets/deovr.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

export const handler: Handlers = deoVrRoute((ctx) =>
  deoVrVideo(ctx.state, requestedVideo(ctx).video)
);
