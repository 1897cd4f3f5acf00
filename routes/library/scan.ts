import type { Handlers } from "@/lib/server/host/types.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { redirectBack } from "@/lib/server/library/pages/way_back.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const fields = await readFields(ctx);
    libraryOf(ctx.state).scanner.scanSoon();
    return redirectBack(ctx, fields);
  },
};
