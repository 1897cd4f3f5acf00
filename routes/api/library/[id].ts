import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { Refusal } from "@/lib/server/http/refusal.ts";
import { HISTORY_FIELDS, parseHistoryChanges } from "@/lib/server/library/history_changes.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import { videoJson } from "@/lib/server/library/video_json.ts";

const CHANGES = { single: Object.keys(HISTORY_FIELDS), json: true };

export const handler: Handlers = {
  async GET(ctx) {
    await readParameters(ctx, {});
    return jsonReply(ctx, videoJson(ctx.state, requestedVideo(ctx).video));
  },
  async PATCH(ctx) {
    const { library, video } = requestedVideo(ctx);
    const { fields, json } = await readParameters(ctx, CHANGES);
    if (fields.size) throw new Refusal(422, "invalid_json", "Send the changes as a JSON object.");
    await library.history.update(video, parseHistoryChanges(video, json));
    return jsonReply(ctx, videoJson(ctx.state, video));
  },
};
