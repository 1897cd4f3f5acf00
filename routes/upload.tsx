import type { JSX } from "preact";
import { NarrowPage } from "@/components/Text.tsx";
import { UploadForm, type UploadFormProps } from "@/islands/UploadForm.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { addScripts, UPLOAD_PARAMETERS } from "@/lib/server/catalog/add_script.ts";
import { typedLabels } from "@/lib/server/catalog/labels.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

const HEAD = { title: "Upload" };

export const handler: Handlers<UploadFormProps> = {
  GET({ state }) {
    state.head = HEAD;
    return { data: {} };
  },
  async POST(ctx) {
    ctx.state.head = HEAD;
    const form = await readParameters(ctx, UPLOAD_PARAMETERS);
    const typed = typedLabels(form.fields);
    try {
      const results = await addScripts(ctx, form);
      const [first] = results;
      if (results.length === 1 && "refusal" in first) throw first.refusal;
      if (results.length === 1 && "added" in first) {
        return ctx.redirect(`/scripts/${first.added.entry.id}?added`, 303);
      }
      const outcomes = results.map(({ name, ...result }) =>
        "added" in result
          ? { name, notes: result.added.warnings, href: `/scripts/${result.added.entry.id}` }
          : { name, notes: [], error: result.refusal.message }
      );
      return { data: { typed, outcomes } };
    } catch (error) {
      const { status, headers, message } = asRefusal(error);
      return { status, headers, data: { typed, error: message } };
    }
  },
};

export default function Upload({ data }: PageProps<UploadFormProps>): JSX.Element {
  return (
    <NarrowPage
      title="Upload"
      intro="Each script gets a page to share. The file is kept exactly as you send it."
    >
      <UploadForm {...data} />
    </NarrowPage>
  );
}
