import { deoVrIndex, deoVrRoute } from "@/lib/server/headsets/deovr.ts";
import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers = deoVrRoute(({ state }) => deoVrIndex(state));
