import { effect } from "@preact/signals";
import { fitCanvas, INK } from "../dom/fit_canvas.ts";
import { renderActions } from "../../script/drawing/render_actions.ts";
import { formatDuration } from "../../script/model/timestamp.ts";
import { animateInView, frameLoop } from "../animation/frame_loop.ts";
import { listenForGestures } from "./grab_gestures.ts";
import type { Session } from "../player/session.ts";

const GRID_STEPS_MS = [1000, 2000, 5000, 10_000, 30_000, 60_000];
/** In CSS pixels: the room that a time label needs, and the margins above and below the line. */
const LABEL_PX = 72, TOP_PX = 20, BOTTOM_PX = 20;

/** Draws the actions around the playhead, on a timeline that can be grabbed. */
export function mountActionGraph(
  session: Session,
  canvas: HTMLCanvasElement,
  playhead: HTMLElement,
): () => void {
  const { timeline, media } = session;
  const context = canvas.getContext("2d")!;

  function draw(): boolean {
    const { width, height } = canvas;
    const scale = devicePixelRatio;
    const { spanMs } = timeline;
    const leftMs = timeline.timeAt(0);
    const mark = (timeMs: number, color: string, label: string, y: number): void => {
      const x = Math.round(width * (timeMs - leftMs) / spanMs);
      context.fillStyle = color;
      context.fillRect(x, 0, scale, height);
      context.fillStyle = INK.faint;
      context.fillText(label, x + 5 * scale, y);
    };

    context.clearRect(0, 0, width, height);
    context.font = `${11 * scale}px system-ui, sans-serif`;
    const stepMs = GRID_STEPS_MS.find((ms) => ms * width / spanMs >= LABEL_PX * scale) ?? 60_000;
    const lastMs = Math.min(leftMs + spanMs, media.durationMs);
    for (let at = Math.max(0, stepMs * Math.floor(leftMs / stepMs)); at <= lastMs; at += stepMs) {
      mark(at, INK.grid, formatDuration(at), height - 6 * scale);
    }
    for (const { name, startMs } of session.markers.value.chapters) {
      if (startMs > leftMs - spanMs && startMs < lastMs) mark(startMs, INK.faint, name, 14 * scale);
    }

    const band = {
      width,
      height: height - (TOP_PX + BOTTOM_PX) * scale,
      getContext: () => context,
    };
    renderActions(band, session.adjusted.value ?? { actions: [] }, {
      clear: false,
      position: leftMs,
      duration: spanMs,
      lineColor: INK.strong,
      lineWeight: 2 * scale,
      offset: { y: TOP_PX * scale },
    });
    frameLoop.setTransform(playhead, `translateX(${100 * timeline.playheadX}%)`);
    return media.state === "playing";
  }

  const gestures = new AbortController();
  listenForGestures(canvas, timeline, () => frameLoop.wake(), gestures.signal);
  const endings = [
    () => gestures.abort(),
    fitCanvas(canvas, () => frameLoop.wake()),
    effect(() => void (session.adjusted.value, frameLoop.wake())),
    animateInView(canvas, "action graph", draw),
  ];
  return () => endings.forEach((end) => end());
}
