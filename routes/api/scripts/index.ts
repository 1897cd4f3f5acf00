import type { Handlers } from "@/lib/host/types.ts";
import { addScript } from "@/lib/server/add_script.ts";
import { entryJson } from "@/lib/server/entry_json.ts";
import { readForm } from "@/lib/server/read_form.ts";

export const handler: Handlers = {
  async GET({ url, state }) {
    const { items, next } = await state.catalog.list(url.searchParams.get("cursor"));
    return Response.json({ items: items.map((item) => entryJson(item, state.origin)), next });
  },
  async POST({ req, state }) {
    const { entry, editToken } = await addScript(state, await readForm(req));
    const warnings = [...entry.details.warnings, ...await state.catalog.twinWarnings(entry.id)];
    const json = entryJson(entry, state.origin);
    return Response.json({ ...json, editToken, warnings }, {
      status: 201,
      headers: { Location: json.url },
    });
  },
};
