import type { JSX } from "preact";
import { PageTitle } from "@/components/Text.tsx";
import { Converter, type ConverterProps } from "@/islands/Converter.tsx";
import { pinnedRevision } from "@/lib/script/files/source_entry.ts";
import { readableFormat, writableFormat } from "@/lib/script/formats/formats.ts";
import type { Context, Handlers, PageProps } from "@/lib/server/host/types.ts";
import { draftsOfForm, editedAddress, textsOf } from "@/lib/script/options/recipe_form.ts";
import { downloadBatch } from "@/lib/server/http/download.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readForm } from "@/lib/server/http/read_form.ts";
import { chosenSource, filesToWorkOn } from "@/lib/server/catalog/source_entry.ts";
import { conversionIn } from "@/lib/server/catalog/stored_script.ts";
import { mayUpload } from "@/lib/server/access/viewer.ts";
import { STEPS } from "@/lib/script/steps/steps.ts";

async function propsOf(ctx: Context, fields: URLSearchParams): Promise<ConverterProps> {
  ctx.state.head = { title: "Convert", noindex: fields.has("script") };
  return {
    drafts: draftsOfForm(STEPS, fields),
    format: writableFormat(fields.get("format")).name,
    from: readableFormat(fields.get("from"))?.name ?? "",
    variant: fields.get("variant") ?? "",
    source: await chosenSource(ctx, fields),
    maySave: mayUpload(ctx.state),
  };
}

export const handler: Handlers<ConverterProps> = {
  async GET(ctx) {
    const data = await propsOf(ctx, ctx.url.searchParams);
    const { drafts, format, from, variant, source } = data;
    const kept = { format, from, variant, script: source?.id, revision: pinnedRevision(source) };
    const edited = editedAddress(ctx.url, drafts, kept);
    return edited ? ctx.redirect(edited, 303) : { data };
  },
  async POST(ctx) {
    const form = await readForm(ctx);
    const data = await propsOf(ctx, form.fields);
    try {
      const settings = conversionIn(form.fields, textsOf(data.drafts));
      const conversion = {
        ...settings,
        variant: data.variant,
        files: await filesToWorkOn(ctx, form),
      };
      return downloadBatch(await ctx.state.work.run("convert", conversion));
    } catch (error) {
      const { status, headers, message } = asRefusal(error);
      return { status, headers, data: { ...data, error: message } };
    }
  },
};

export default function Convert({ data }: PageProps<ConverterProps>): JSX.Element {
  return (
    <>
      <PageTitle title="Convert">
        Change scripts step by step, and save them in any format. Nothing is stored.
      </PageTitle>
      <Converter {...data} />
    </>
  );
}
