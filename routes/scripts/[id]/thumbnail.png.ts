import { revisionIn } from "@/lib/server/catalog/stored_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { NotFound } from "@/lib/server/http/refusal.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const revision = revisionIn((await readParameters(ctx, { single: ["revision"] })).fields);
    const png = await ctx.state.catalog.thumbnail(ctx.params.id, revision);
    if (!png) throw new NotFound();
    return new Response(png as Uint8Array<ArrayBuffer>, {
      headers: {
        "Content-Type": "image/png",
        // Only the picture of a pinned revision cannot be outdated by a new one.
        "Cache-Control": revision ? "private, max-age=86400" : "private, no-cache",
        "X-Robots-Tag": "noindex",
      },
    });
  },
};
