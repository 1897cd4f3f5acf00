import { hereSphereRoute, hereSphereScan } from "@/lib/server/headsets/heresphere.ts";
import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = hereSphereRoute(({ state }) => hereSphereScan(state));
