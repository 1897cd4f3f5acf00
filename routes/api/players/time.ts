import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

/** The clock by which the events are stamped. */
export const handler: Handlers = {
  async GET(ctx) {
    await readParameters(ctx, {});
    return jsonReply(ctx, { at: performance.now() });
  },
};
