import { entryJson } from "@/lib/server/catalog/entry_json.ts";
import { replaceFiles } from "@/lib/server/catalog/revise_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

export const handler: Handlers = {
  async PUT(ctx) {
    const form = await readParameters(ctx, { single: ["note", "from"], files: ["file"] });
    const { entry, warnings } = await replaceFiles(ctx, form);
    return jsonReply(ctx, { ...entryJson(entry, ctx.state.origin), warnings });
  },
};
