import type { Context } from "../../host/types.ts";

/** Sends a form's sender to the page of the library in its field `back`, or else to `fallback`. */
export function redirectBack(
  ctx: Context,
  fields: URLSearchParams,
  fallback = "/library",
): Response {
  const back = URL.parse(fields.get("back") ?? "", ctx.url.origin);
  const isOurs = back && /^\/library(\/|$)/.test(back.pathname);
  return ctx.redirect(isOurs ? back.pathname + back.search : fallback, 303);
}
