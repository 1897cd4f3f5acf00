import { createRequestedPass } from "@/lib/server/access/manage_passes.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

export const handler: Handlers = {
  async GET(ctx) {
    await readParameters(ctx, {});
    const passes = await ctx.state.passes.list();
    return jsonReply(ctx, { items: passes.map(({ id, name }) => ({ id, name })) });
  },
  async POST(ctx) {
    const { id, name, code } = await createRequestedPass(ctx);
    return jsonReply(ctx, { id, name, code }, { status: 201 });
  },
};
