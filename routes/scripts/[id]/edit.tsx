import type { JSX } from "preact";
import { Button, LinkButton } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { LabelFields } from "@/components/catalog/LabelFields.tsx";
import { ReplaceFiles } from "@/components/catalog/ReplaceFiles.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Code, Folded, Hint, NarrowPage } from "@/components/Text.tsx";
import { storageLimit } from "@/lib/server/catalog/add_script.ts";
import {
  parseLabels,
  pickLabels,
  type TypedLabels,
  typedLabels,
} from "@/lib/server/catalog/labels.ts";
import { hashToken, newToken } from "@/lib/server/access/tokens.ts";
import type { Context, Handlers, PageProps } from "@/lib/server/host/types.ts";
import { setEditCookie } from "@/lib/server/http/cookies.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { requestedEntry } from "@/lib/server/catalog/stored_script.ts";

interface Data {
  typed: TypedLabels;
  error?: string;
  newEditToken?: string;
}

async function storedLabels(ctx: Context): Promise<TypedLabels> {
  const { tags, performers, ...texts } = pickLabels(await requestedEntry(ctx));
  ctx.state.head = { title: "Edit", noindex: true };
  return { ...texts, tags: tags.join(", "), performers: performers.join(", ") };
}

export const handler: Handlers<Data> = {
  GET: async (ctx) => ({ data: { typed: await storedLabels(ctx) } }),
  async POST(ctx) {
    const [stored, fields] = [await storedLabels(ctx), await readFields(ctx)];
    const path = `/scripts/${ctx.params.id}`;
    if (fields.has("newToken")) {
      const newEditToken = newToken();
      await ctx.state.catalog.update(ctx.params.id, { tokenHash: hashToken(newEditToken) });
      setEditCookie(ctx, ctx.params.id, newEditToken);
      return { data: { typed: stored, newEditToken }, headers: { "Cache-Control": "no-store" } };
    }
    const typed = typedLabels(fields);
    try {
      // A tag or a name from a file may have a comma in it, so what was not touched stays as it is.
      const touched = Object.entries(typed).filter(([name, text]) =>
        text !== stored[name as keyof TypedLabels]
      );
      const changes = parseLabels(Object.fromEntries(touched));
      await ctx.state.catalog.update(ctx.params.id, changes, storageLimit(ctx));
      return ctx.redirect(path, 303);
    } catch (error) {
      const { status, message } = asRefusal(error);
      return { status, data: { typed: { ...stored, ...typed }, error: message } };
    }
  },
};

export default function Edit({ data, params }: PageProps<Data>): JSX.Element {
  const path = `/scripts/${params.id}`;
  return (
    <NarrowPage
      title="Edit"
      intro="Converted downloads carry the description and the credits. The uploaded file stays as it is."
    >
      <form method="post" class="flex flex-col gap-5">
        <Notice tone="error">{data.error}</Notice>
        <LabelFields typed={data.typed} />
        <div class="flex gap-2">
          <Button type="submit" look="primary">Save</Button>
          <LinkButton href={path}>Back</LinkButton>
        </div>
      </form>
      <ReplaceFiles id={params.id} />
      <Card title="Edit token">
        <Hint>
          It lets another browser, or a program, change this script. A new one replaces the old.
        </Hint>
        {data.newEditToken && (
          <Notice tone="good">
            It is shown only once: <Code>{data.newEditToken}</Code>
          </Notice>
        )}
        <form method="post">
          <Button type="submit" name="newToken">Make a new token</Button>
        </form>
      </Card>
      <Folded summary="Delete this script">
        <Hint>All its revisions go too, and its link stops working. That cannot be undone.</Hint>
        <form method="post" action={`${path}/delete`}>
          <Button type="submit" look="stop">Delete for good</Button>
        </form>
      </Folded>
    </NarrowPage>
  );
}
