import { barsPng } from "./bars_png.ts";
import { barsWithBackground, type Heatmap } from "./heatmap.ts";

/** A heatmap as a PNG file. */
export function heatmapPng(heatmap: Heatmap): Uint8Array<ArrayBuffer> {
  return barsPng(heatmap.width, heatmap.height, barsWithBackground(heatmap));
}
