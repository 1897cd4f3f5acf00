import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { filesOf } from "@/lib/server/http/read_form.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { conversionIn } from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const form = await readParameters(ctx, { single: ["from"], files: ["file"] });
    const { from } = conversionIn(form.fields);
    return jsonReply(ctx, await ctx.state.work.run("inspect", { files: filesOf(form), from }));
  },
};
