import { indexAt } from "../model/position.ts";
import { endOf } from "../model/stats.ts";
import type { Funscript } from "../model/types.ts";
import { type Canvas, clearCanvas, contextOf } from "./canvas.ts";

export interface ActionsOptions {
  /** Wipe the canvas and fill it with `background` first. Default true. */
  clear?: boolean;
  /** Default `#000`. */
  background?: string;
  /** Default `#FFF`. */
  lineColor?: string;
  /** Another name for `lineColor`. */
  timeOnlyColor?: string;
  /** In pixels. Default 3. */
  lineWeight?: number;
  /** The time at the left edge, in ms. Default 0. */
  position?: number;
  /** In place of `position`: the middle of the view, as a share of the script from 0 to 1. */
  startTime?: number;
  /** The time across the canvas, in ms. Default: the whole script. */
  duration?: number;
  /** Draw a vertical bar at each action instead of the line. Default false. */
  onlyTimes?: boolean;
  /** Colour of those bars. Default `rgba(255,255,255,0.1)`. */
  onlyTimeColor?: string;
  /** Pixels added to every point. */
  offset?: { x?: number; y?: number };
}

const BAR_WIDTH = 2;

/**
 * Draws a stretch of a clean script as a line of position over time. The work depends on the
 * actions in view, not on the length of the script.
 */
export function renderActions(
  canvas: Canvas,
  { actions }: Funscript,
  options: ActionsOptions = {},
): void {
  const { clear = true, background = "#000", startTime = 0, onlyTimes = false } = options;
  const { x: offsetX = 0, y: offsetY = 0 } = options.offset ?? {};
  const { width, height } = canvas;
  const durationMs = options.duration || endOf(actions) || 1;
  const position = options.position ?? Math.max(0, startTime * endOf(actions) - durationMs / 2);
  const pxPerMs = width / durationMs;
  if (clear) clearCanvas(canvas, background);

  const context = contextOf(canvas);
  context.beginPath();
  // One action beyond each edge, so that the line runs out of the picture.
  const first = Math.max(0, indexAt(actions, position - offsetX / pxPerMs));
  for (let i = first; i < actions.length; i++) {
    const x = (actions[i].at - position) * pxPerMs + offsetX;
    const y = height * (1 - actions[i].pos / 100) + offsetY;
    if (onlyTimes) {
      context.moveTo(x, offsetY);
      context.lineTo(x, height + offsetY);
    } else if (i === first) context.moveTo(x, y);
    else context.lineTo(x, y);
    if (x > width) break;
  }
  context.strokeStyle = onlyTimes
    ? options.onlyTimeColor ?? "rgba(255,255,255,0.1)"
    : options.lineColor ?? options.timeOnlyColor ?? "#FFF";
  context.lineWidth = onlyTimes ? BAR_WIDTH : options.lineWeight ?? 3;
  context.lineJoin = "round";
  context.stroke();
}
