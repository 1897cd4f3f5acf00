import { NotFound } from "@/lib/server/http/refusal.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { requestedEntry } from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { fields } = await readParameters(ctx, { single: ["file"] });
    const files = await ctx.state.catalog.files(await requestedEntry(ctx));
    const file = files[Number(fields.get("file"))];
    if (!file) throw new NotFound("This script has no file with that number.");
    return download({ ...file, mediaType: "application/octet-stream" });
  },
};
