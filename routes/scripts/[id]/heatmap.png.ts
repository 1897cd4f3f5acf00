import type { Handlers } from "@/lib/server/host/types.ts";
import { heatmapRoute } from "@/lib/server/catalog/heatmap_route.ts";

export const handler: Handlers = heatmapRoute("png");
