import type { JSX } from "preact";
import { StepTable } from "@/components/convert/StepTable.tsx";
import { PageTitle } from "@/components/Text.tsx";
import { Converter, type ConverterProps } from "@/islands/Converter.tsx";
import { writableFormat } from "@/lib/formats/formats.ts";
import { readSiblings } from "@/lib/formats/sibling_axes.ts";
import { writeFile } from "@/lib/formats/write_file.ts";
import type { Handlers, PageProps } from "@/lib/host/types.ts";
import { download } from "@/lib/server/download.ts";
import { asRefusal } from "@/lib/server/errors.ts";
import { oneScriptOf, readForm } from "@/lib/server/read_form.ts";
import { applyRecipe, parseRecipe } from "@/lib/steps/recipe.ts";
import { draftsOfForm, editRecipe } from "@/lib/steps/recipe_form.ts";
import { formatDraft, recipeQuery } from "@/lib/steps/recipe_text.ts";

export const handler: Handlers<ConverterProps> = {
  GET({ url: { searchParams }, state, redirect }) {
    state.head = { title: "Convert" };
    const drafts = draftsOfForm(searchParams);
    const format = writableFormat(searchParams.get("format")).name;
    const edit = searchParams.get("edit");
    if (!edit) return { data: { drafts, format } };
    const steps = editRecipe(drafts, edit, (draft) => draft).map(formatDraft);
    return redirect(`/convert${recipeQuery(steps, { format })}`, 303);
  },
  async POST({ req, state }) {
    state.head = { title: "Convert" };
    const form = await readForm(req);
    const fields = new URLSearchParams(
      [...form].filter((f): f is [string, string] => typeof f[1] === "string"),
    );
    const drafts = draftsOfForm(fields);
    const format = writableFormat(fields.get("format"));
    try {
      const recipe = parseRecipe(drafts.map(formatDraft));
      const files = await oneScriptOf(form);
      return download(
        writeFile(applyRecipe(readSiblings(files).script, recipe), format, files[0].name),
      );
    } catch (error) {
      const { status, message } = asRefusal(error);
      return { status, data: { drafts, format: format.name, error: message } };
    }
  },
};

export default function Convert({ data }: PageProps<ConverterProps>): JSX.Element {
  return (
    <>
      <PageTitle title="Convert">
        Change a script step by step, and save it in any format. Nothing is stored.
      </PageTitle>
      <Converter {...data} />
      <StepTable />
    </>
  );
}
