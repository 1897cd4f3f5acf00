import { cleanActions } from "../model/clean_actions.ts";
import type { Funscript } from "../model/types.ts";
import { type Canvas, clearCanvas, contextOf } from "./canvas.ts";
import { computeHeatmap, type Heatmap, type HeatmapOptions } from "./heatmap.ts";

/** Draws the whole of `script` across `canvas`: colour is speed, and height is stroke length. */
export function renderHeatmap(
  canvas: Canvas,
  script: Funscript,
  options: HeatmapOptions = {},
): void {
  const { width, height } = canvas;
  paintHeatmap(canvas, computeHeatmap(cleanActions(script.actions), width, height, options));
}

/** Paints a heatmap that was computed for the size of `canvas`. */
export function paintHeatmap(canvas: Canvas, { bars, background }: Heatmap): void {
  clearCanvas(canvas, background);
  const context = contextOf(canvas);
  for (const { x, y, width, height, color } of bars) {
    context.fillStyle = color;
    context.fillRect(x, y, width, height);
  }
}
