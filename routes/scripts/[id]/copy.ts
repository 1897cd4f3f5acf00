import { copyLabels } from "@/lib/server/catalog/labels.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { draftsOfForm, textsOf } from "@/lib/script/options/recipe_form.ts";
import { addScript } from "@/lib/server/catalog/add_script.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { requestedRevision, storedFiles } from "@/lib/server/catalog/stored_script.ts";
import { STEPS } from "@/lib/script/steps/steps.ts";

/** "Save to catalog": stores the script that the steps in the query, or in the form, derive. */
export const handler: Handlers = {
  async POST(ctx) {
    const fields = ctx.url.searchParams.has("step") ? ctx.url.searchParams : await readFields(ctx);
    const source = await requestedRevision(ctx, fields);
    const steps = textsOf(draftsOfForm(STEPS, fields));
    const file = await ctx.state.work.run("download", {
      steps,
      files: storedFiles(ctx.state, source),
    });
    const { entry } = await addScript(ctx, [file], copyLabels(source, steps));
    return ctx.redirect(`/scripts/${entry.id}?added`, 303);
  },
};
