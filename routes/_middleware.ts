import type { Middleware } from "@/lib/server/host/types.ts";
import { enforceAccess } from "@/lib/server/access/enforce_access.ts";
import { reportErrors } from "@/lib/server/http/errors.ts";
import { finishResponse } from "@/lib/server/http/finish_response.ts";
import { guardRequests } from "@/lib/server/http/guard_requests.ts";

/** Client navigation adds this to each address. It must not get into the links that a page builds. */
const dropPartialParameter: Middleware = (ctx) => {
  const { searchParams } = ctx.url;
  if (searchParams.has("fresh-partial")) searchParams.delete("fresh-partial");
  return ctx.next();
};

export const handler: Middleware[] = [
  dropPartialParameter,
  finishResponse,
  reportErrors,
  guardRequests,
  enforceAccess,
];
