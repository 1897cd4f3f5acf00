import { heatmapPng } from "@/lib/drawing/heatmap_png.ts";
import type { Handlers } from "@/lib/host/types.ts";
import { heatmapRoute } from "@/lib/server/heatmap_route.ts";

export const handler: Handlers = heatmapRoute("image/png", heatmapPng);
