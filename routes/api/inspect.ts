import { readSiblings } from "@/lib/formats/sibling_axes.ts";
import { getStats } from "@/lib/funscript/stats.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { oneScriptOf, readForm } from "@/lib/server/read_form.ts";

export const handler: Handlers = {
  async POST({ req }) {
    const { script, format, warnings } = readSiblings(await oneScriptOf(await readForm(req)));
    return Response.json({ format, stats: getStats(script), warnings });
  },
};
