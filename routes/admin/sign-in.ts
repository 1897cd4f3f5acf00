import { SESSION_SECONDS } from "@/lib/server/access/admin.ts";
import type { Context, Handlers } from "@/lib/server/host/types.ts";
import { setCookie } from "@/lib/server/http/cookies.ts";
import { readFields } from "@/lib/server/http/read_form.ts";

/** It always redirects, which takes the token out of the address bar. */
async function signIn(ctx: Context, token: string): Promise<Response> {
  const { admin } = ctx.state;
  if (!admin.hasToken(token.trim())) return ctx.redirect("/admin?failed", 303);
  setCookie(ctx, "admin", await admin.startSession(), { maxAge: SESSION_SECONDS });
  return ctx.redirect("/", 303);
}

export const handler: Handlers = {
  GET: (ctx) => signIn(ctx, ctx.url.searchParams.get("token") ?? ""),
  POST: async (ctx) => signIn(ctx, (await readFields(ctx)).get("token") ?? ""),
};
