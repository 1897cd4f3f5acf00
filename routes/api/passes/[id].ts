import { deleteRequestedPass } from "@/lib/server/access/manage_passes.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

export const handler: Handlers = {
  async DELETE(ctx) {
    await readParameters(ctx, {});
    await deleteRequestedPass(ctx);
    return new Response(null, { status: 204 });
  },
};
