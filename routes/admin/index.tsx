import type { JSX } from "preact";
import { PassList } from "@/components/admin/PassList.tsx";
import { Button, LinkButton } from "@/components/Button.tsx";
import { TokenForm } from "@/components/catalog/TokenForm.tsx";
import { Hint, NarrowPage } from "@/components/Text.tsx";
import { PASS_NAME_LENGTH } from "@/lib/server/access/manage_passes.ts";
import type { Pass } from "@/lib/server/access/passes.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readCookie, setCookie } from "@/lib/server/http/cookies.ts";
import { CLI } from "@/lib/server/startup/greeting.ts";

export const handler: Handlers<Pass[]> = {
  async GET({ state }) {
    state.head = { title: "Admin" };
    return { data: state.viewer.isAdmin ? await state.passes.list() : [] };
  },
  /** Signs out. */
  async POST(ctx) {
    await ctx.state.admin.endSession(readCookie(ctx, "admin") ?? "");
    setCookie(ctx, "admin", "");
    const passSession = readCookie(ctx, "pass");
    if (passSession) {
      await ctx.state.passes.endSession(passSession);
      setCookie(ctx, "pass", "");
    }
    return ctx.redirect("/admin", 303);
  },
};

export default function Admin(
  { data, state: { viewer, admin }, url }: PageProps<Pass[]>,
): JSX.Element {
  if (!admin.exists) {
    return (
      <NarrowPage title="Admin" intro="This server has no admin. Its owner can set ADMIN_TOKEN." />
    );
  }
  if (viewer.isAdmin) {
    return (
      <NarrowPage
        title="Admin"
        intro="You are signed in, and can edit, unlist and delete any script from its page."
      >
        <form method="post" class="flex flex-wrap gap-2">
          <LinkButton href="/library">Library</LinkButton>
          <LinkButton href="/mine?unlisted">Unlisted scripts</LinkButton>
          <LinkButton href="/admin/duplicates">Duplicates</LinkButton>
          <Button type="submit">Sign out</Button>
        </form>
        <PassList passes={data} nameLength={PASS_NAME_LENGTH} />
      </NarrowPage>
    );
  }
  const error = url.searchParams.has("failed")
    ? "That is not the admin token. A link stops working when it is replaced, and a one-time link when it is used."
    : undefined;
  return (
    <NarrowPage title="Admin" intro="The admin can edit, unlist and delete any script.">
      <TokenForm label="Admin token" action="Sign in" to="/admin/sign-in" error={error} />
      <Hint>
        The server printed a link with the token when it first started, and you can paste all of it.
        If that is lost, the command <code>{CLI} admin-link</code> prints a new link.
      </Hint>
      {viewer.pass && (
        <form method="post" class="flex flex-wrap items-center justify-between gap-2 border-t pt-6">
          <p class="min-w-0 break-words">This browser has the pass “{viewer.pass.name}”.</p>
          <Button type="submit">Sign out</Button>
        </form>
      )}
    </NarrowPage>
  );
}
