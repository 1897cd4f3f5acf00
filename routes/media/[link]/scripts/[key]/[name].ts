import { conversionIn } from "@/lib/server/catalog/stored_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import { variantWithKey } from "@/lib/server/library/file_keys.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    const { fields } = await readParameters(ctx, { single: ["format"], lists: ["step"] });
    const variant = variantWithKey(library.variantsOf(video), ctx.params.key);
    const conversion = { ...conversionIn(fields), ...library.conversionOf(variant) };
    return download(await ctx.state.work.run("download", conversion));
  },
};
