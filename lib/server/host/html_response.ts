import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";

/**
 * A page with its ETag, compressed if the client can take that. Hono's middleware does both for
 * other responses, but through streams, which cost a page more than rendering it does.
 */
export function htmlResponse(req: Request, html: string, init: ResponseInit): Response {
  const headers = new Headers(init.headers);
  headers.set("Content-Type", "text/html; charset=utf-8");
  headers.set("Vary", "Accept-Encoding");
  let body = new TextEncoder().encode(html);
  headers.set("ETag", `W/"${createHash("sha1").update(body).digest("hex")}"`);
  if (/\bgzip(?!;\s*q=0(\.0*)?\s*(,|$))/.test(req.headers.get("Accept-Encoding") ?? "")) {
    body = gzipSync(body, { level: 2 });
    headers.set("Content-Encoding", "gzip");
  }
  return new Response(body, { status: init.status, headers });
}
