import type { Middleware } from "@/lib/host/types.ts";
import { reportErrors } from "@/lib/server/errors.ts";
import { guardRequests } from "@/lib/server/guard_requests.ts";

export const handler: Middleware[] = [reportErrors, guardRequests];
