import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";
import { scanState } from "@/lib/server/library/scan/report_scans.ts";

export const handler: Handlers = {
  /** What the library's page asks while a scan runs. */
  async GET(ctx) {
    await readParameters(ctx, {});
    return jsonReply(ctx, { ...scanState(libraryOf(ctx.state)) });
  },
  async POST(ctx) {
    await readParameters(ctx, { json: true });
    return jsonReply(ctx, { ...await libraryOf(ctx.state).scanner.scan() });
  },
};
