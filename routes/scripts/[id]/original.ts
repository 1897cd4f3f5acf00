import { NotFound } from "@/lib/server/http/refusal.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { requestedRevision } from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { fields } = await readParameters(ctx, { single: ["file", "revision"] });
    const files = await ctx.state.catalog.files(await requestedRevision(ctx, fields));
    const file = files[Number(fields.get("file"))];
    if (!file) throw new NotFound("This script has no file with that number.");
    return download({ ...file, mediaType: "application/octet-stream" });
  },
};
