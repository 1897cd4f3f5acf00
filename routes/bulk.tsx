import type { JSX } from "preact";
import { LinkButton } from "@/components/Button.tsx";
import { BulkActions } from "@/components/catalog/BulkActions.tsx";
import { ConfirmDeletion } from "@/components/catalog/ConfirmDeletion.tsx";
import { HiddenFields } from "@/components/catalog/HiddenFields.tsx";
import { linkWith } from "@/components/catalog/link_with.ts";
import { Notice } from "@/components/Notice.tsx";
import { NarrowPage } from "@/components/Text.tsx";
import { InputError } from "@/lib/script/model/input_error.ts";
import { checkEditorOfAll, relabel, type Relabelling } from "@/lib/server/catalog/bulk_change.ts";
import { parseList } from "@/lib/server/catalog/labels.ts";
import {
  type Confirmation,
  confirmationFor,
  listOf,
  selectedEntries,
} from "@/lib/server/catalog/selection.ts";
import { zipEntries } from "@/lib/server/catalog/zip_entries.ts";
import type { Context, Handlers, PageProps, PageResponse } from "@/lib/server/host/types.ts";
import { download } from "@/lib/server/http/download.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readFields } from "@/lib/server/http/read_form.ts";

interface Data {
  fields: URLSearchParams;
  confirmation?: Confirmation;
  error?: string;
}

/** What the form on a list does to the scripts that are selected there. */
export const handler: Handlers<Data> = {
  async POST(ctx) {
    const fields = await readFields(ctx);
    ctx.state.head = { title: "Selected scripts", noindex: true };
    try {
      return await act(ctx, fields);
    } catch (error) {
      const { status, headers, message } = asRefusal(error);
      return { status, headers, data: { fields, error: message } };
    }
  },
};

async function act(ctx: Context, fields: URLSearchParams): Promise<Response | PageResponse<Data>> {
  const { catalog } = ctx.state;
  const entries = await selectedEntries(ctx, fields);
  const ids = entries.map(({ id }) => id);
  const backToList = (outcome: string, count: number): Response =>
    ctx.redirect(
      linkWith(listOf(fields), (query) => query.set(outcome, String(count)), { keepPlace: true }),
      303,
    );

  if (fields.get("do") === "download") {
    const bytes = zipEntries(catalog, entries);
    return download({ name: "scripts.zip", mediaType: "application/zip", bytes });
  }
  checkEditorOfAll(ctx, entries);
  if (fields.get("do") !== "delete") {
    return backToList("changed", await relabel(ctx, ids, relabellingIn(fields)));
  }
  const confirmation = confirmationFor(entries, fields);
  if (confirmation) return { data: { fields, confirmation } };
  return backToList("deleted", await catalog.remove(ids));
}

function relabellingIn(fields: URLSearchParams): Relabelling {
  const action = fields.get("do");
  if (action === "listed" || action === "unlisted") return { visibility: action };
  if (action !== "addTags" && action !== "removeTags") {
    throw new InputError("invalid_parameter", "Choose what to do with the selected scripts.");
  }
  const tags = parseList(fields.get("tags") ?? "", "tag");
  if (!tags.length) throw new InputError("invalid_label", "Type the tags to add or remove.");
  return { [action]: tags };
}

export default function Bulk(
  { data: { fields, confirmation, error } }: PageProps<Data>,
): JSX.Element {
  const list = listOf(fields);
  const back = linkWith(list, () => {}, { keepPlace: true });
  if (confirmation) return <ConfirmDeletion {...confirmation} action="/bulk" back={back} />;
  const selection = [...fields].filter(([name]) => ["list", "all", "id"].includes(name));
  return (
    <NarrowPage title="Nothing was changed" intro="Your selection is kept, so you can try again.">
      <Notice tone="error">{error}</Notice>
      <form method="post" action="/bulk" class="flex flex-wrap gap-2">
        <HiddenFields fields={selection} />
        <BulkActions mayEdit mayList={list.pathname === "/mine"} tags={fields.get("tags") ?? ""} />
      </form>
      <LinkButton href={back} class="w-fit">Back to the list</LinkButton>
    </NarrowPage>
  );
}
