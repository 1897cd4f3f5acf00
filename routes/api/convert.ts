import type { Handlers } from "@/lib/host/types.ts";
import { downloadBatch } from "@/lib/server/download.ts";
import { filesOf, readForm } from "@/lib/server/read_form.ts";
import { conversionIn } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const { url, state } = ctx;
    const settings = conversionIn(url.searchParams);
    const files = filesOf(await readForm(ctx));
    return downloadBatch(await state.work.run("convert", { ...settings, files }));
  },
};
