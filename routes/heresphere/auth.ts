import { hereSphereRoute } from "@/lib/server/headsets/heresphere.ts";
import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = hereSphereRoute(async (
  { state: { viewer: { pass }, passes } },
) => ({
  "auth-token": pass && await passes.startSession(pass),
}));
