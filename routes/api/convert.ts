import { writableFormat } from "@/lib/formats/formats.ts";
import { readSiblings } from "@/lib/formats/sibling_axes.ts";
import { writeFile } from "@/lib/formats/write_file.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { download } from "@/lib/server/download.ts";
import { oneScriptOf, readForm } from "@/lib/server/read_form.ts";
import { applyRecipe, parseRecipe } from "@/lib/steps/recipe.ts";

export const handler: Handlers = {
  async POST({ req, url }) {
    const recipe = parseRecipe(url.searchParams.getAll("step"));
    const format = writableFormat(url.searchParams.get("format"));
    const files = await oneScriptOf(await readForm(req));
    return download(
      writeFile(applyRecipe(readSiblings(files).script, recipe), format, files[0].name),
    );
  },
};
