import { parseChanges } from "@/lib/catalog/labels.ts";
import { parseJson } from "@/lib/formats/parse_json.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { entryJson } from "@/lib/server/entry_json.ts";
import { readText } from "@/lib/server/read_body.ts";
import { requestedEntry, updateEntry } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    return Response.json(entryJson(await requestedEntry(ctx), ctx.state.origin));
  },
  async PATCH(ctx) {
    const changes = parseChanges(
      parseJson(await readText(ctx)),
    );
    return Response.json(entryJson(await updateEntry(ctx, changes), ctx.state.origin));
  },
  async DELETE({ params, state }) {
    await state.catalog.remove(params.id);
    return new Response(null, { status: 204 });
  },
};
