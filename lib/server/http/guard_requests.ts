import { Refusal } from "./refusal.ts";
import type { Context, Middleware } from "../host/types.ts";
import { isLoopback } from "../startup/settings.ts";

/**
 * Works out where a request comes from and what it was sent to. It refuses a host name that is not
 * ours, and writes that another site's page started.
 */
export const guardRequests: Middleware = (ctx) => {
  const { req, url, state } = ctx;
  const { publicUrl, host } = state.settings;
  // A page on any site can point its own name at 127.0.0.1, and would then count as same-origin.
  if (
    isLoopback(host) && !isLoopback(url.hostname) &&
    url.hostname !== URL.parse(publicUrl ?? "")?.hostname
  ) {
    throw new Refusal(
      403,
      "unknown_host",
      "This server does not answer to that name. Its owner can set PUBLIC_URL to it.",
    );
  }
  const protocol = forwarded(ctx, "Proto")?.replace(/$/, ":") ?? url.protocol;
  const asked = URL.parse(`${protocol}//${forwarded(ctx, "Host") ?? url.host}`);
  const askedOrigin = asked && /^https?:$/.test(asked.protocol) ? asked.origin : url.origin;
  state.origin = publicUrl ?? askedOrigin;
  state.isHttps = askedOrigin.startsWith("https:") ||
    (state.origin.startsWith("https:") && !isLoopback(url.hostname));
  state.address = networkOf(
    forwarded(ctx, "For") ?? (ctx.info.remoteAddr as Deno.NetAddr).hostname ?? "",
  );
  if (
    req.method !== "GET" && req.method !== "HEAD" && isForeign(req, [askedOrigin, state.origin])
  ) {
    throw new Refusal(403, "cross_site", "Another site's page cannot make changes here.");
  }
  return ctx.next();
};

/** The last value is the one that our own proxy added. Earlier ones are the client's word. */
function forwarded({ req, state }: Context, name: string): string | undefined {
  if (!state.settings.trustProxy) return undefined;
  return req.headers.get(`X-Forwarded-${name}`)?.split(",").at(-1)?.trim() || undefined;
}

/** One IPv6 customer has a whole /64, so that counts as one address. */
function networkOf(address: string): string {
  const host = address.includes(".") ? undefined : URL.parse(`http://[${address}]`)?.hostname;
  if (!host) return address;
  const [head, tail] = host.slice(1, -1).split("::").map((part) => part.split(":").filter(Boolean));
  const zeros = Array(8 - head.length - (tail?.length ?? 0)).fill("0");
  return [...head, ...zeros, ...tail ?? []].slice(0, 4).join(":");
}

/** Browsers send at least one of these headers, and `curl` sends neither. */
function isForeign({ headers }: Request, ownOrigins: string[]): boolean {
  const site = headers.get("Sec-Fetch-Site");
  if (site !== null && site !== "same-origin" && site !== "none") return true;
  const origin = headers.get("Origin");
  // A browser that says "same-origin" is right, even behind a proxy that changed the host.
  return site !== "same-origin" && origin !== null && !ownOrigins.includes(origin);
}
