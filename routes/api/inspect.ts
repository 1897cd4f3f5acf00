import type { Handlers } from "@/lib/host/types.ts";
import { jsonReply } from "@/lib/server/json_reply.ts";
import { filesOf } from "@/lib/server/read_form.ts";
import { readParameters } from "@/lib/server/read_parameters.ts";
import { conversionIn } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const form = await readParameters(ctx, { single: ["from"], files: ["file"] });
    const { from } = conversionIn(form.fields);
    return jsonReply(ctx, await ctx.state.work.run("inspect", { files: filesOf(form), from }));
  },
};
