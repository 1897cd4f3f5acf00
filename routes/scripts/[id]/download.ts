import { writableFormat } from "@/lib/formats/formats.ts";
import { writeFile } from "@/lib/formats/write_file.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { download } from "@/lib/server/download.ts";
import { requestedEntry, requestedScript } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async GET(ctx) {
    const format = writableFormat(ctx.url.searchParams.get("format"));
    const entry = await requestedEntry(ctx);
    return download(
      writeFile(await requestedScript(ctx, entry), format, entry.details.fileNames[0]),
    );
  },
};
