import { deleteRequestedPass } from "@/lib/server/access/manage_passes.ts";
import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = {
  async POST(ctx) {
    await deleteRequestedPass(ctx);
    return ctx.redirect("/admin", 303);
  },
};
