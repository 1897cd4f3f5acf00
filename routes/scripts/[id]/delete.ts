import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = {
  async POST({ params, state, redirect }) {
    await state.catalog.remove(params.id);
    return redirect("/mine?deleted", 303);
  },
};
