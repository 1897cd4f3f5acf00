import { copyLabels } from "@/lib/catalog/labels.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { addScript } from "@/lib/server/add_script.ts";
import { requestedConversion, requestedEntry } from "@/lib/server/stored_script.ts";

/** "Save to catalog": stores the script that the query's steps derive. */
export const handler: Handlers = {
  async POST(ctx) {
    const source = await requestedEntry(ctx);
    const conversion = await requestedConversion(ctx, source);
    const file = await ctx.state.work.run("download", { ...conversion, format: undefined });
    const { entry } = await addScript(ctx.state, [file], copyLabels(source, conversion.steps));
    return ctx.redirect(`/scripts/${entry.id}?added`, 303);
  },
};
