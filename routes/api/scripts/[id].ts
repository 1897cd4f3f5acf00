import type { Handlers } from "@/lib/host/types.ts";
import { entryJson } from "@/lib/server/entry_json.ts";
import { requestedEntry } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    return Response.json(entryJson(await requestedEntry(ctx), ctx.state.origin));
  },
};
