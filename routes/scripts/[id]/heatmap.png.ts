import type { Handlers } from "@/lib/host/types.ts";
import { heatmapRoute } from "@/lib/server/heatmap_route.ts";

export const handler: Handlers = heatmapRoute("png");
