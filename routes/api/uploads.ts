import type { Handlers } from "@/lib/host/types.ts";
import { addScripts } from "@/lib/server/add_script.ts";
import { addedJson } from "@/lib/server/entry_json.ts";
import { readForm } from "@/lib/server/read_form.ts";

/** Many scripts at once, each with a result of its own. */
export const handler: Handlers = {
  async POST(ctx) {
    const results = (await addScripts(ctx, await readForm(ctx))).map((result) => ({
      name: result.name,
      ..."added" in result
        ? addedJson(result.added, ctx.state.origin)
        : { error: { code: result.refusal.code, message: result.refusal.message } },
    }));
    return Response.json({ results });
  },
};
