import { parseQuery } from "@/lib/script/options/catalog_query.ts";
import { addSamples } from "@/lib/server/catalog/add_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";

/** Fills a catalog that lists nothing, so that a newcomer has something to try. */
export const handler: Handlers = {
  async POST(ctx) {
    const { items } = await ctx.state.catalog.list(parseQuery(new URLSearchParams()));
    if (!items.length) await addSamples(ctx);
    return ctx.redirect("/", 303);
  },
};
