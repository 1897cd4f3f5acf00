import { conversionIn } from "@/lib/server/catalog/stored_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { NotFound } from "@/lib/server/http/refusal.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import { keyOf } from "@/lib/server/library/video_links.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    const { fields } = await readParameters(ctx, { single: ["format"], lists: ["step"] });
    const variant = library.variantsOf(video)
      .find(({ files }) => keyOf(files[0].name) === ctx.params.key);
    if (!variant) throw new NotFound("This video no longer has that script.");
    const conversion = { ...conversionIn(fields), ...library.conversionOf(variant) };
    return download(await ctx.state.work.run("download", conversion));
  },
};
