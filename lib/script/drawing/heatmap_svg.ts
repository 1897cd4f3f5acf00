import { barsWithBackground, type Heatmap } from "./heatmap.ts";

/** A heatmap as an SVG document that stretches to any box. */
export function heatmapSvg(heatmap: Heatmap): string {
  const { width, height } = heatmap;
  const rects = barsWithBackground(heatmap).map((bar) =>
    `<rect x="${bar.x}" y="${bar.y}" width="${bar.width}" height="${bar.height}" ` +
    `fill="${bar.color}"/>`
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" preserveAspectRatio="none" shape-rendering="crispEdges">` +
    `${rects.join("")}</svg>`;
}
