import type { Handlers } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import {
  CONVERSION_PARAMETERS,
  requestedConversion,
  requestedEntry,
} from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { fields } = await readParameters(ctx, CONVERSION_PARAMETERS);
    const conversion = requestedConversion(ctx, await requestedEntry(ctx), fields);
    return download(await ctx.state.work.run("download", conversion));
  },
};
