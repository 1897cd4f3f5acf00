import type { Handlers } from "@/lib/host/types.ts";
import { download } from "@/lib/server/download.ts";
import { requestedConversion, requestedEntry } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const conversion = requestedConversion(ctx, await requestedEntry(ctx));
    return download(await ctx.state.work.run("download", conversion));
  },
};
