import type { Chapter } from "../../script/model/chapters.ts";
import { formatDuration } from "../../script/model/timestamp.ts";
import { animateInView, frameLoop } from "../animation/frame_loop.ts";
import { fitCanvas, INK } from "../dom/fit_canvas.ts";
import { listenForGestures } from "./grab_gestures.ts";
import type { GraphView } from "./graph_view.ts";
import type { Timeline } from "./timeline.ts";

const GRID_STEPS_MS = [1000, 2000, 5000, 10_000, 30_000, 60_000];
/** The room that a time label needs, in CSS pixels. */
const LABEL_PX = 72;

/** What the player, or the editor, shows in the graph. After a change it wakes the frame loop. */
export interface GraphSource {
  timeline: Timeline;
  durationMs(): number;
  isPlaying(): boolean;
  chapters(): readonly Chapter[];
  /** Paints the actions, over the times and the chapters. */
  paint(view: GraphView): void;
}

/** Draws the time around the playhead, on a timeline that can be grabbed. */
export function mountActionGraph(
  canvas: HTMLCanvasElement,
  playhead: HTMLElement,
  source: GraphSource,
): () => void {
  const { timeline } = source;
  const context = canvas.getContext("2d")!;

  function draw(): boolean {
    const scale = devicePixelRatio;
    const width = canvas.width / scale;
    const height = canvas.height / scale;
    const { spanMs } = timeline;
    const leftMs = timeline.timeAt(0);
    const xOf = (timeMs: number): number => width * (timeMs - leftMs) / spanMs;
    const view = { context, width, height, leftMs, spanMs, xOf };

    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.clearRect(0, 0, width, height);
    context.font = "11px system-ui, sans-serif";
    paintRulers(view, source);
    source.paint(view);
    frameLoop.setTransform(playhead, `translateX(${100 * timeline.playheadX}%)`);
    return source.isPlaying();
  }

  const gestures = new AbortController();
  listenForGestures(canvas, timeline, () => frameLoop.wake(), gestures.signal);
  const endings = [
    () => gestures.abort(),
    fitCanvas(canvas, () => frameLoop.wake()),
    animateInView(canvas, "action graph", draw),
  ];
  return () => endings.forEach((end) => end());
}

function paintRulers(view: GraphView, source: GraphSource): void {
  const { context, width, height, leftMs, spanMs } = view;
  const mark = (timeMs: number, color: string, label: string, y: number): void => {
    const x = Math.round(view.xOf(timeMs));
    context.fillStyle = color;
    context.fillRect(x, 0, 1, height);
    context.fillStyle = INK.faint;
    context.fillText(label, x + 5, y);
  };
  const stepMs = GRID_STEPS_MS.find((ms) => ms * width / spanMs >= LABEL_PX) ?? 60_000;
  const lastMs = Math.min(leftMs + spanMs, source.durationMs());
  for (let at = Math.max(0, stepMs * Math.floor(leftMs / stepMs)); at <= lastMs; at += stepMs) {
    mark(at, INK.grid, formatDuration(at), height - 6);
  }
  for (const { name, startMs } of source.chapters()) {
    if (startMs > leftMs - spanMs && startMs < lastMs) mark(startMs, INK.faint, name, 14);
  }
}
