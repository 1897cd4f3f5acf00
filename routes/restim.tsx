import type { JSX } from "preact";
import { PageTitle } from "@/components/Text.tsx";
import { RestimConverter, type RestimConverterProps } from "@/islands/RestimConverter.tsx";
import type { Context, Handlers, PageProps } from "@/lib/server/host/types.ts";
import { changedOptions, parseOptions } from "@/lib/script/options/options.ts";
import { checkSettingNames, RESTIM_OPTIONS, settingTexts } from "@/lib/script/restim/settings.ts";
import { downloadBatch } from "@/lib/server/http/download.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readForm } from "@/lib/server/http/read_form.ts";
import { chosenSource, filesToWorkOn, postedConfig } from "@/lib/server/catalog/source_entry.ts";
import { conversionIn } from "@/lib/server/catalog/stored_script.ts";

async function propsOf(ctx: Context, fields: URLSearchParams): Promise<RestimConverterProps> {
  ctx.state.head = { title: "restim", noindex: fields.has("script") };
  checkSettingNames(fields, [
    "step",
    "from",
    "script",
    "preset",
    "file",
    "config",
  ]);
  if (fields.has("preset")) fields.set("speedThreshold", fields.get("preset")!);
  const { steps, from = "" } = conversionIn(fields);
  const texts = Object.fromEntries(changedOptions(RESTIM_OPTIONS, settingTexts(fields)));
  return { texts, steps: [...steps], from, source: await chosenSource(ctx, fields) };
}

export const handler: Handlers<RestimConverterProps> = {
  GET: async (ctx) => ({ data: await propsOf(ctx, ctx.url.searchParams) }),
  async POST(ctx) {
    const form = await readForm(ctx);
    const data = await propsOf(
      ctx,
      new URLSearchParams([...form.fields, ...ctx.url.searchParams]),
    );
    try {
      const config = await postedConfig(ctx, form);
      // Imported settings are shown before they are used, as they are with JavaScript.
      if (config) {
        return {
          data: { ...data, texts: { ...data.texts, ...config.texts }, configNotes: config.notes },
        };
      }
      const settings = parseOptions(RESTIM_OPTIONS, Object.entries(data.texts));
      const conversion = {
        steps: data.steps,
        from: data.from,
        files: await filesToWorkOn(ctx, form),
      };
      return downloadBatch(
        await ctx.state.work.run("restim", { ...conversion, settings, withNotes: true }),
      );
    } catch (error) {
      const { status, headers, message } = asRefusal(error);
      return { status, headers, data: { ...data, error: message } };
    }
  },
};

export default function Restim({ data }: PageProps<RestimConverterProps>): JSX.Element {
  return (
    <>
      <PageTitle title="restim">
        Turn a stroke script into the files that restim plays. Nothing is stored.
      </PageTitle>
      <RestimConverter {...data} />
    </>
  );
}
