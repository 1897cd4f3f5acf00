import type { Middleware } from "@/lib/host/types.ts";
import { enforceAccess } from "@/lib/server/access.ts";
import { reportErrors } from "@/lib/server/errors.ts";
import { finishResponse } from "@/lib/server/finish_response.ts";
import { guardRequests } from "@/lib/server/guard_requests.ts";

export const handler: Middleware[] = [finishResponse, reportErrors, guardRequests, enforceAccess];
