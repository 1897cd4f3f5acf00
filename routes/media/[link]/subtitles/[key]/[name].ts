import { SUBTITLE_BYTES } from "@/lib/script/files/subtitles.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { NotFound, Refusal } from "@/lib/server/http/refusal.ts";
import { serveFile } from "@/lib/server/http/serve_file.ts";
import { locationOf } from "@/lib/server/library/model.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import { keyOf } from "@/lib/server/library/file_keys.ts";

export const handler: Handlers = {
  GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    const file = library.subtitlesOf(video).find((file) =>
      keyOf(locationOf(file)) === ctx.params.key
    );
    if (!file) throw new NotFound("This video no longer has those subtitles.");
    if (file.sizeBytes > SUBTITLE_BYTES) {
      throw new Refusal(413, "too_large", "A subtitle file may have 5 MB.");
    }
    const mediaType = /\.vtt$/i.test(file.path) ? "text/vtt" : "application/x-subrip";
    return serveFile(ctx.req, locationOf(file), { mediaType });
  },
};
