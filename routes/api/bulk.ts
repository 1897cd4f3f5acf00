import {
  checkEditorOfAll,
  outlinesOf,
  parseBulkRequest,
  relabel,
} from "@/lib/server/catalog/bulk_change.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

const PARAMETERS = {
  single: ["visibility", "delete"],
  lists: ["ids", "addTags", "removeTags"],
  json: true,
};

export const handler: Handlers = {
  async POST(ctx) {
    const { catalog } = ctx.state;
    const { fields, json } = await readParameters(ctx, PARAMETERS);
    const typed = [...fields.keys()].map((name) => [name, fields.getAll(name).join()]);
    const request = parseBulkRequest({ ...Object.fromEntries(typed), ...json });
    const entries = await outlinesOf(catalog, request.ids);
    checkEditorOfAll(ctx, entries);
    const ids = entries.map(({ id }) => id);
    const changed = request.change === "delete"
      ? await catalog.remove(ids)
      : await relabel(ctx, ids, request.change);
    return jsonReply(ctx, { changed });
  },
};
