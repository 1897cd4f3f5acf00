import { SESSION_SECONDS } from "@/lib/server/access/admin.ts";
import { PASS_SESSION_SECONDS } from "@/lib/server/access/passes.ts";
import type { Context, Handlers } from "@/lib/server/host/types.ts";
import { setCookie } from "@/lib/server/http/cookies.ts";
import { readFields } from "@/lib/server/http/read_form.ts";

/** Takes the admin's token or a pass's code. It always redirects, which hides that from the bar. */
async function signIn(ctx: Context, fields: URLSearchParams): Promise<Response> {
  const { admin, passes, settings } = ctx.state;
  // What the admin was given is a link, so the whole of it may be pasted.
  const token = fields.get("token")?.trim().replace(/^http\S*\?token=/, "") ?? "";
  const home = settings.mediaDirs.length ? "/library" : "/";
  if (admin.hasToken(token) || admin.spendOneTimeToken(token)) {
    setCookie(ctx, "admin", await admin.startSession(), { maxAge: SESSION_SECONDS });
    return ctx.redirect(home, 303);
  }
  const pass = await passes.findByCode(token);
  if (!pass) return ctx.redirect(`${fields.has("pass") ? "/library" : "/admin"}?failed`, 303);
  setCookie(ctx, "pass", await passes.startSession(pass), { maxAge: PASS_SESSION_SECONDS });
  return ctx.redirect(home, 303);
}

export const handler: Handlers = {
  GET: (ctx) => signIn(ctx, ctx.url.searchParams),
  POST: async (ctx) => signIn(ctx, await readFields(ctx)),
};
