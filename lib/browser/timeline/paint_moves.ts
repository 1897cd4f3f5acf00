import { getColor, toHex } from "../../script/drawing/get_color.ts";
import { indexAt } from "../../script/model/position.ts";
import { getSpeed } from "../../script/model/speed.ts";
import type { Action } from "../../script/model/types.ts";
import { INK } from "../dom/fit_canvas.ts";
import { type Band, type GraphView, yOf } from "./graph_view.ts";

/** Moves are sorted into shades this many units a second wide, and each shade is one path. */
const SHADE_SPEED = 30;
const TOP_SHADE = 21;
/** The heatmap's black for rest would not show as a line, so a hold is grey. */
const SHADES = Array.from(
  { length: TOP_SHADE + 1 },
  (_, shade) => shade ? toHex(getColor(Math.max(60, shade * SHADE_SPEED) / 2)) : INK.faint,
);
/** Its darkest shade would be lost on a dark page without this around it. */
const OUTLINE = "#b9a4ee";

/** Draws the moves that are in view, each in the heatmap's colour for its speed. */
export function paintMoves(
  view: GraphView,
  actions: readonly Action[],
  band: Band,
  lineWidth: number,
): void {
  const { context, leftMs, spanMs } = view;
  const paths: Path2D[] = [];
  // One action beyond each edge, so that the line runs out of the picture.
  const last = Math.min(actions.length - 1, indexAt(actions, leftMs + spanMs) + 1);
  for (let i = Math.max(0, indexAt(actions, leftMs)); i < last; i++) {
    const from = actions[i];
    const to = actions[i + 1];
    const shade = Math.min(TOP_SHADE, Math.round(getSpeed(from, to) / SHADE_SPEED));
    paths[shade] ??= new Path2D();
    paths[shade].moveTo(view.xOf(from.at), yOf(band, from.pos));
    paths[shade].lineTo(view.xOf(to.at), yOf(band, to.pos));
  }
  const stroke = (path: Path2D, color: string, width: number): void => {
    context.strokeStyle = color;
    context.lineWidth = width;
    context.stroke(path);
  };
  if (paths[TOP_SHADE]) stroke(paths[TOP_SHADE], OUTLINE, lineWidth + 1.5);
  paths.forEach((path, shade) => stroke(path, SHADES[shade], lineWidth));
}
