/** Drawing, as funscript-utils groups it. @module */
export { formatColor, getColor, STOPS as heatmapColors } from "../drawing/get_color.ts";
export type { HeatmapOptions } from "../drawing/heatmap.ts";
export { type ActionsOptions, renderActions } from "../drawing/render_actions.ts";
export { renderHeatmap } from "../drawing/render_heatmap.ts";
