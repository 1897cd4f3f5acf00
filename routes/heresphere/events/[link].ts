import { hereSphereReply } from "@/lib/server/headsets/heresphere.ts";
import { readLeniently } from "@/lib/server/headsets/sign_in.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { parseHistoryChanges } from "@/lib/server/library/history_changes.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

/** Play, pause and close. Opening a video says nothing of how far it was watched. */
const EVENTS_WITH_POSITION: unknown[] = [1, 2, 3];

export const handler: Handlers = {
  async POST(ctx) {
    const { library, video } = requestedVideo(ctx);
    const { event, time } = await readLeniently(ctx);
    if (EVENTS_WITH_POSITION.includes(event) && typeof time === "number" && time >= 0) {
      await library.history.update(video, parseHistoryChanges(video, { positionMs: time }));
    }
    return hereSphereReply({});
  },
};
