import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { findScripts } from "@/lib/server/players/find_scripts.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { params, state } = ctx;
    await readParameters(ctx, {});
    return jsonReply(ctx, { ...await findScripts(state, state.players.get(params.name)) });
  },
};
