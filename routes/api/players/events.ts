import type { Handlers } from "@/lib/server/host/types.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { relayResponse } from "@/lib/server/players/relay_response.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { players, passes, viewer: { pass } } = ctx.state;
    await readParameters(ctx, {});
    // Nobody would read the stream, or ever cancel it.
    if (ctx.req.method === "HEAD") return new Response();
    return relayResponse(players, pass && passes.deletionOf(pass));
  },
};
