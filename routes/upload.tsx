import type { JSX } from "preact";
import { PageTitle } from "@/components/Text.tsx";
import { UploadForm, type UploadFormProps } from "@/islands/UploadForm.tsx";
import type { Handlers, PageProps } from "@/lib/host/types.ts";
import { addScript, labelsOf } from "@/lib/server/add_script.ts";
import { asRefusal } from "@/lib/server/errors.ts";
import { filesOf, readForm, textField } from "@/lib/server/read_form.ts";

const HEAD = { title: "Upload" };

export const handler: Handlers<UploadFormProps> = {
  GET({ state }) {
    state.head = HEAD;
    return { data: {} };
  },
  async POST({ req, state, redirect }) {
    state.head = HEAD;
    const form = await readForm(req);
    try {
      const { entry } = await addScript(
        state,
        await filesOf(form),
        labelsOf(form),
        textField(form, "from"),
      );
      return redirect(`/scripts/${entry.id}?added`, 303);
    } catch (error) {
      const { status, message } = asRefusal(error);
      const [title, tags, visibility] = ["title", "tags", "visibility"].map((n) =>
        textField(form, n)
      );
      return { status, data: { typed: { title, tags, visibility }, error: message } };
    }
  },
};

export default function Upload({ data }: PageProps<UploadFormProps>): JSX.Element {
  return (
    <div class="mx-auto flex w-full max-w-2xl flex-col gap-6">
      <PageTitle title="Upload">
        Each script gets a page to share. The file is kept exactly as you send it.
      </PageTitle>
      <UploadForm {...data} />
    </div>
  );
}
