import { LIBRARY_PARAMETERS, parseLibraryQuery } from "@/lib/script/options/library_query.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { listVideos, pageOf } from "@/lib/server/library/list_videos.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";
import { videoJson } from "@/lib/server/library/video_json.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { fields } = await readParameters(ctx, LIBRARY_PARAMETERS);
    const videos = listVideos(libraryOf(ctx.state), parseLibraryQuery(fields));
    const { items, next } = pageOf(videos, fields.get("cursor"));
    return jsonReply(ctx, { items: items.map((video) => videoJson(ctx.state, video)), next });
  },
};
