import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = {
  async GET({ state }) {
    const healthy = await state.catalog.ping().then(() => true, () => false);
    return new Response(healthy ? "ok\n" : "The database does not answer.\n", {
      status: healthy ? 200 : 503,
      headers: { "Content-Type": "text/plain", "Cache-Control": "no-store" },
    });
  },
};
