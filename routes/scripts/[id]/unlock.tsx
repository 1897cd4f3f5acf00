import type { JSX } from "preact";
import { TokenForm } from "@/components/catalog/TokenForm.tsx";
import { NarrowPage } from "@/components/Text.tsx";
import { tokenMatches } from "@/lib/server/access/tokens.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { setEditCookie } from "@/lib/server/http/cookies.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { requestedEntry } from "@/lib/server/catalog/stored_script.ts";

const HEAD = { title: "Edit", noindex: true };

export const handler: Handlers<{ error?: string }> = {
  async GET(ctx) {
    await requestedEntry(ctx);
    ctx.state.head = HEAD;
    return { data: {} };
  },
  async POST(ctx) {
    const { id, tokenHash } = await requestedEntry(ctx);
    const token = ((await readFields(ctx)).get("token") ?? "").trim();
    ctx.state.head = HEAD;
    if (!tokenMatches(token, tokenHash)) {
      return { status: 403, data: { error: "That is not this script's edit token." } };
    }
    setEditCookie(ctx, id, token);
    return ctx.redirect(`/scripts/${id}/edit`, 303);
  },
};

export default function Unlock({ data }: PageProps<{ error?: string }>): JSX.Element {
  return (
    <NarrowPage
      title="Edit this script"
      intro="The browser that uploaded it can edit it, and can make an edit token for any other."
    >
      <TokenForm label="Edit token" action="Unlock" error={data.error} />
    </NarrowPage>
  );
}
