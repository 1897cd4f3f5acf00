import type { JSX } from "preact";
import { Button, LinkButton } from "@/components/Button.tsx";
import { TokenForm } from "@/components/catalog/TokenForm.tsx";
import { Hint, NarrowPage } from "@/components/Text.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readCookie, setCookie } from "@/lib/server/http/cookies.ts";

export const handler: Handlers<null> = {
  GET({ state }) {
    state.head = { title: "Admin" };
    return { data: null };
  },
  /** Signs out. */
  async POST(ctx) {
    await ctx.state.admin.endSession(readCookie(ctx, "admin") ?? "");
    setCookie(ctx, "admin", "");
    return ctx.redirect("/admin", 303);
  },
};

export default function Admin({ state: { viewer, admin }, url }: PageProps): JSX.Element {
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
          <LinkButton href="/mine?unlisted">Unlisted scripts</LinkButton>
          <Button type="submit">Sign out</Button>
        </form>
      </NarrowPage>
    );
  }
  const error = url.searchParams.has("failed") ? "That is not the admin token." : undefined;
  return (
    <NarrowPage title="Admin" intro="The admin can edit, unlist and delete any script.">
      <TokenForm label="Admin token" action="Sign in" to="/admin/sign-in" error={error} />
      <Hint>
        The server printed the token when it first started. If that is lost, set ADMIN_TOKEN, or
        delete admin-token.sha256 in its data folder and start it again.
      </Hint>
    </NarrowPage>
  );
}
