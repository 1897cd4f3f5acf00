import type { Handlers } from "@/lib/server/host/types.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";

export const handler: Handlers = {
  async DELETE(ctx) {
    await readParameters(ctx, {});
    await libraryOf(ctx.state).history.forgetPlays();
    return new Response(null, { status: 204 });
  },
};
