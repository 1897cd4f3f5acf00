import type { Middleware } from "@/lib/server/host/types.ts";
import { enforceAccess } from "@/lib/server/access/enforce_access.ts";
import { reportErrors } from "@/lib/server/http/errors.ts";
import { finishResponse } from "@/lib/server/http/finish_response.ts";
import { guardRequests } from "@/lib/server/http/guard_requests.ts";

export const handler: Middleware[] = [finishResponse, reportErrors, guardRequests, enforceAccess];
