import type { Handlers } from "@/lib/server/host/types.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import { variantDownload } from "@/lib/server/library/variant_download.ts";

export const handler: Handlers = {
  GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    return variantDownload(ctx, library, library.variantsOf(video));
  },
};
