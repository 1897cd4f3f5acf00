import { HttpError } from "../host/http_error.ts";
import type { Middleware } from "../host/types.ts";

/** Works out the server's own origin, and refuses writes that another site's page started. */
export const guardRequests: Middleware = (ctx) => {
  const { req, url, state } = ctx;
  state.origin = state.settings.publicUrl ?? url.origin;
  if (req.method !== "GET" && req.method !== "HEAD" && isForeign(req, [url.origin, state.origin])) {
    throw new HttpError(403, "cross_site", "Another site's page cannot make changes here.");
  }
  return ctx.next();
};

/** Browsers send at least one of these headers, and `curl` sends neither. */
function isForeign({ headers }: Request, ownOrigins: string[]): boolean {
  const site = headers.get("Sec-Fetch-Site");
  if (site !== null && site !== "same-origin" && site !== "none") return true;
  const origin = headers.get("Origin");
  // A browser that says "same-origin" is right, even behind a proxy that changed the host.
  return site !== "same-origin" && origin !== null && !ownOrigins.includes(origin);
}
