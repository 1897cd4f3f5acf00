import { parseChanges } from "@/lib/server/catalog/labels.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { entryJson } from "@/lib/server/catalog/entry_json.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { requestedEntry, updateEntry } from "@/lib/server/catalog/stored_script.ts";

const CHANGES = { single: ["title", "visibility"], lists: ["tags"], json: true };

export const handler: Handlers = {
  async GET(ctx) {
    await readParameters(ctx, {});
    return jsonReply(ctx, entryJson(await requestedEntry(ctx), ctx.state.origin));
  },
  async PATCH(ctx) {
    const { fields, json } = await readParameters(ctx, CHANGES);
    const typed = [...fields.keys()].map((name) => [name, fields.getAll(name).join()]);
    const changes = parseChanges({ ...Object.fromEntries(typed), ...json });
    return jsonReply(ctx, entryJson(await updateEntry(ctx, changes), ctx.state.origin));
  },
  async DELETE(ctx) {
    await readParameters(ctx, {});
    await ctx.state.catalog.remove(ctx.params.id);
    return new Response(null, { status: 204 });
  },
};
