import type { Handlers } from "@/lib/host/types.ts";
import { filesOf, readForm } from "@/lib/server/read_form.ts";
import { conversionIn } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const { url, state } = ctx;
    const { from } = conversionIn(url.searchParams);
    const files = filesOf(await readForm(ctx));
    return Response.json(await state.work.run("inspect", { files, from }));
  },
};
