import type { Handlers } from "@/lib/server/host/types.ts";
import { draftsOfForm, textsOf } from "@/lib/script/options/recipe_form.ts";
import { TWEEN } from "@/lib/script/patterns/tween_options.ts";
import { addScript, labelsOf } from "@/lib/server/catalog/add_script.ts";
import { readFields } from "@/lib/server/http/read_form.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const fields = await readFields(ctx);
    const file = await ctx.state.work.run("generate", {
      steps: textsOf(draftsOfForm([TWEEN], fields)),
    });
    const { entry } = await addScript(ctx, [file], labelsOf(fields));
    return ctx.redirect(`/scripts/${entry.id}?added`, 303);
  },
};
