import { NotFound } from "@/lib/server/http/refusal.ts";
import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = {
  async GET({ params, state }) {
    const png = await state.catalog.thumbnail(params.id);
    if (!png) throw new NotFound();
    return new Response(png, {
      headers: {
        "Content-Type": "image/png",
        "Cache-Control": "private, max-age=86400",
        "X-Robots-Tag": "noindex",
      },
    });
  },
};
