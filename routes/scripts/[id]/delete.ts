import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const { params, state } = ctx;
    await state.catalog.remove([params.id]);
    return ctx.redirect("/mine?deleted", 303);
  },
};
