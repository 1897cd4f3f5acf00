import type { Handlers } from "@/lib/host/types.ts";
import { addScript, labelsOf } from "@/lib/server/add_script.ts";
import { entryJson } from "@/lib/server/entry_json.ts";
import { filesOf, readForm, textField } from "@/lib/server/read_form.ts";

export const handler: Handlers = {
  async GET({ url, state }) {
    const { items, next } = await state.catalog.list(url.searchParams.get("cursor"));
    return Response.json({ items: items.map((item) => entryJson(item, state.origin)), next });
  },
  async POST({ req, url, state }) {
    const form = await readForm(req);
    const from = textField(form, "from") || url.searchParams.get("from") || undefined;
    const { entry, editToken } = await addScript(state, await filesOf(form), labelsOf(form), from);
    const warnings = [...entry.details.warnings, ...await state.catalog.twinWarnings(entry.id)];
    const json = entryJson(entry, state.origin);
    return Response.json({ ...json, editToken, warnings }, {
      status: 201,
      headers: { Location: json.url },
    });
  },
};
