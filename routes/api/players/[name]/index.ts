import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { parseCommand, sendCommand } from "@/lib/server/players/send_command.ts";

const COMMAND = { single: ["command", "timeMs", "libraryId"], json: true };

export const handler: Handlers = {
  async GET(ctx) {
    const { players } = ctx.state;
    await readParameters(ctx, {});
    return jsonReply(ctx, { ...players.statusOf(players.get(ctx.params.name)) });
  },
  async POST(ctx) {
    const { json } = await readParameters(ctx, COMMAND);
    await sendCommand(ctx.state, ctx.params.name, parseCommand(json));
    return new Response(null, { status: 204 });
  },
};
