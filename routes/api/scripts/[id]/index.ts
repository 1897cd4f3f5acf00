import { storageLimit } from "@/lib/server/catalog/add_script.ts";
import { LABEL_PARAMETERS, parseChanges, typedLabels } from "@/lib/server/catalog/labels.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { entryJson } from "@/lib/server/catalog/entry_json.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { requestedRevision } from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { fields } = await readParameters(ctx, { single: ["revision"] });
    return jsonReply(ctx, entryJson(await requestedRevision(ctx, fields), ctx.state.origin));
  },
  async PATCH(ctx) {
    const { fields, json } = await readParameters(ctx, { ...LABEL_PARAMETERS, json: true });
    const changes = parseChanges({ ...typedLabels(fields), ...json });
    const entry = await ctx.state.catalog.update(ctx.params.id, changes, storageLimit(ctx));
    return jsonReply(ctx, entryJson(entry, ctx.state.origin));
  },
  async DELETE(ctx) {
    await readParameters(ctx, {});
    await ctx.state.catalog.remove([ctx.params.id]);
    return new Response(null, { status: 204 });
  },
};
