import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

export const handler: Handlers = {
  async GET(ctx) {
    await readParameters(ctx, {});
    const items = ctx.state.players.statuses().map((status) => {
      const { name, connected, state, timeMs, rate, libraryId } = status;
      return { name, connected, state, timeMs: Math.round(timeMs), rate, libraryId };
    });
    return jsonReply(ctx, { items });
  },
};
