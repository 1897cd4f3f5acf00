import type { Handlers } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import {
  CONVERSION_PARAMETERS,
  requestedConversion,
  requestedRevision,
} from "@/lib/server/catalog/stored_script.ts";

const PARAMETERS = {
  ...CONVERSION_PARAMETERS,
  single: [...CONVERSION_PARAMETERS.single, "revision"],
};

export const handler: Handlers = {
  async GET(ctx) {
    const { fields } = await readParameters(ctx, PARAMETERS);
    const conversion = requestedConversion(ctx, await requestedRevision(ctx, fields), fields);
    return download(await ctx.state.work.run("download", conversion));
  },
};
