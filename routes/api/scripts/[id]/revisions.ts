import { revisionJson } from "@/lib/server/catalog/entry_json.ts";
import { requestedEntry } from "@/lib/server/catalog/stored_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

export const handler: Handlers = {
  async GET(ctx) {
    await readParameters(ctx, {});
    const revisions = await ctx.state.catalog.revisions(await requestedEntry(ctx));
    return jsonReply(ctx, { items: revisions.map(revisionJson) });
  },
};
