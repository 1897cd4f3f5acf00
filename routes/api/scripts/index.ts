import { parseQuery } from "@/lib/options/catalog_query.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { addScript, labelsOf } from "@/lib/server/add_script.ts";
import { addedJson, entryJson } from "@/lib/server/entry_json.ts";
import { filesOf, readForm } from "@/lib/server/read_form.ts";

export const handler: Handlers = {
  async GET({ url, state }) {
    const { items, next } = await state.catalog.list(parseQuery(url.searchParams));
    return Response.json({ items: items.map((item) => entryJson(item, state.origin)), next });
  },
  async POST(ctx) {
    const form = await readForm(ctx);
    const from = form.fields.get("from") || ctx.url.searchParams.get("from") || undefined;
    const json = addedJson(
      await addScript(ctx, filesOf(form), labelsOf(form.fields), from),
      ctx.state.origin,
    );
    return Response.json(json, { status: 201, headers: { Location: json.url } });
  },
};
