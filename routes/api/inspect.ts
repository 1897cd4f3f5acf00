import { CHECK_OPTIONS, checkSettingsIn } from "@/lib/script/checks/check_options.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { filesOf } from "@/lib/server/http/read_form.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { conversionIn } from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const single = ["from", ...Object.keys(CHECK_OPTIONS)];
    const form = await readParameters(ctx, { single, files: ["file"] });
    const { from } = conversionIn(form.fields);
    const settings = checkSettingsIn(form.fields);
    const files = filesOf(form);
    return jsonReply(ctx, await ctx.state.work.run("inspect", { files, from, settings }));
  },
};
