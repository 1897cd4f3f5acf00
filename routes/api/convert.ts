import type { Handlers } from "@/lib/server/host/types.ts";
import { downloadBatch } from "@/lib/server/http/download.ts";
import { filesOf } from "@/lib/server/http/read_form.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { CONVERSION_PARAMETERS, conversionIn } from "@/lib/server/catalog/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const form = await readParameters(ctx, { ...CONVERSION_PARAMETERS, files: ["file"] });
    const conversion = { ...conversionIn(form.fields), files: filesOf(form) };
    return downloadBatch(await ctx.state.work.run("convert", conversion));
  },
};
