import type { Handlers } from "@/lib/server/host/types.ts";
import { addScripts, UPLOAD_PARAMETERS } from "@/lib/server/catalog/add_script.ts";
import { addedJson } from "@/lib/server/catalog/entry_json.ts";
import { jsonReply } from "@/lib/server/http/json_reply.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

/** Many scripts at once, each with a result of its own. */
export const handler: Handlers = {
  async POST(ctx) {
    const form = await readParameters(ctx, UPLOAD_PARAMETERS);
    const results = (await addScripts(ctx, form)).map((result) => ({
      name: result.name,
      ..."added" in result
        ? addedJson(result.added, ctx.state.origin)
        : { error: { code: result.refusal.code, message: result.refusal.message } },
    }));
    return jsonReply(ctx, { results });
  },
};
