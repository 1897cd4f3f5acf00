import type { JSX } from "preact";
import { PageTitle } from "@/components/Text.tsx";
import { Generator, type GeneratorProps } from "@/islands/Generator.tsx";
import { writableFormat } from "@/lib/script/formats/formats.ts";
import type { Context, Handlers, PageProps } from "@/lib/server/host/types.ts";
import { draftsOfForm, editedAddress, textsOf } from "@/lib/script/options/recipe_form.ts";
import { parseDraft } from "@/lib/script/options/recipe_text.ts";
import { TWEEN } from "@/lib/script/patterns/tween_options.ts";
import { download } from "@/lib/server/http/download.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { mayUpload } from "@/lib/server/access/viewer.ts";

function propsOf({ state }: Context, fields: URLSearchParams): GeneratorProps {
  state.head = { title: "Generate" };
  const drafts = draftsOfForm([TWEEN], fields);
  return {
    drafts: drafts.length ? drafts : [parseDraft(TWEEN.name)],
    format: writableFormat(fields.get("format")).name,
    title: fields.get("title") ?? "",
    maySave: mayUpload(state),
  };
}

export const handler: Handlers<GeneratorProps> = {
  GET(ctx) {
    const data = propsOf(ctx, ctx.url.searchParams);
    const edited = editedAddress(ctx.url, data.drafts, { format: data.format, title: data.title });
    return edited ? ctx.redirect(edited, 303) : { data };
  },
  async POST(ctx) {
    const fields = await readFields(ctx);
    const data = propsOf(ctx, fields);
    try {
      return download(
        await ctx.state.work.run("generate", { steps: textsOf(data.drafts), format: data.format }),
      );
    } catch (error) {
      const { status, headers, message } = asRefusal(error);
      return { status, headers, data: { ...data, error: message } };
    }
  },
};

export default function Generate({ data }: PageProps<GeneratorProps>): JSX.Element {
  return (
    <>
      <PageTitle title="Generate">
        Build a pattern from sections. Play it, download it or save it.
      </PageTitle>
      <Generator {...data} />
    </>
  );
}
