import { mediaTypeOf } from "@/lib/script/files/media_names.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { NotFound } from "@/lib/server/http/refusal.ts";
import { serveFile } from "@/lib/server/http/serve_file.ts";
import { locationOf } from "@/lib/server/library/model.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

/** A video as it is. The link says which; the name is for players, which go by its extension. */
export const handler: Handlers = {
  GET(ctx) {
    const { viewer: { pass }, passes } = ctx.state;
    const { library, video } = requestedVideo(ctx);
    if (video.status !== "present") throw new NotFound("This video's file is missing.");
    return serveFile(ctx.req, locationOf(video), {
      mediaType: mediaTypeOf(video.path)!,
      signals: pass ? [library.closing, passes.deletionOf(pass)] : [library.closing],
    });
  },
};
