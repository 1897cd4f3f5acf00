import { parseQuery, QUERY_PARAMETERS } from "@/lib/script/options/catalog_query.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { addScript, labelsOf, UPLOAD_PARAMETERS } from "@/lib/server/catalog/add_script.ts";
import { addedJson, entryJson } from "@/lib/server/catalog/entry_json.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { filesOf } from "@/lib/server/http/read_form.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { state } = ctx;
    const { fields } = await readParameters(ctx, QUERY_PARAMETERS);
    const { items, next } = await state.catalog.list(parseQuery(fields));
    return jsonReply(ctx, { items: items.map((item) => entryJson(item, state.origin)), next });
  },
  async POST(ctx) {
    const form = await readParameters(ctx, UPLOAD_PARAMETERS);
    const from = form.fields.get("from") || undefined;
    const json = addedJson(
      await addScript(ctx, filesOf(form), labelsOf(form.fields), from),
      ctx.state.origin,
    );
    return jsonReply(ctx, json, { status: 201, headers: { Location: json.url } });
  },
};
