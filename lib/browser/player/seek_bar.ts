import { effect, type ReadonlySignal, signal } from "@preact/signals";
import type { MediaClock } from "../../playback/clock/media_clock.ts";
import type { Action, Funscript } from "../../script/model/types.ts";
import { fitCanvas } from "../dom/fit_canvas.ts";
import { computeHeatmap, type Heatmap } from "../../script/drawing/heatmap.ts";
import { paintHeatmap } from "../../script/drawing/render_heatmap.ts";
import { clamp } from "../../script/model/clamp.ts";
import { formatDuration } from "../../script/model/timestamp.ts";
import { animateInView, frameLoop } from "../animation/frame_loop.ts";
import { isSidewaysDrag, isTap } from "../timeline/touch_intent.ts";

/** What a seek bar needs of a player. A `Session` is one. */
export interface Seekable {
  readonly media: Pick<MediaClock, "durationMs" | "state" | "seek" | "hold">;
  readonly timeline: { readonly timeMs: number };
  readonly adjusted: ReadonlySignal<Funscript | undefined>;
  readonly durationMs: ReadonlySignal<number>;
  /** For a script that keeps changing: works its heatmap out elsewhere, and hands it to `take`. */
  requestHeatmap?(
    actions: readonly Action[],
    size: { width: number; height: number; durationMs: number },
    take: (heatmap: Heatmap) => void,
  ): void;
}

export interface SeekBarParts {
  canvas: HTMLCanvasElement;
  /** As wide as the canvas, so that a percentage moves it to that share of the way. */
  playhead: HTMLElement;
  /** Likewise. Its first child shows the time and speed under the pointer. */
  tip: HTMLElement;
}

/** Draws the heatmap across the media's length, and seeks where it is pressed or dragged. */
export function mountSeekBar(
  session: Seekable,
  { canvas, playhead, tip }: SeekBarParts,
): () => void {
  const { media } = session;
  const resizes = signal(0);
  let heatmap: Heatmap | undefined;
  let box = canvas.getBoundingClientRect();
  let hoverX: number | undefined;
  let pressed = false;
  /** A finger or a pen that may yet turn out to scroll the page. */
  let undecided: PointerEvent | undefined;
  let releaseMedia: (() => void) | undefined;

  const track = ({ clientX }: PointerEvent): number => {
    frameLoop.wake();
    return hoverX = clamp((clientX - box.left) / box.width, 0, 1);
  };
  canvas.onpointerenter = () => box = canvas.getBoundingClientRect();
  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    box = canvas.getBoundingClientRect();
    canvas.setPointerCapture(event.pointerId);
    pressed = event.pointerType === "mouse";
    if (pressed) media.seek(track(event) * media.durationMs);
    else undecided = event;
  };
  canvas.onpointerup = (event) => {
    if (undecided && isTap(undecided, event)) media.seek(track(event) * media.durationMs);
  };
  canvas.onpointermove = (event) => {
    if (undecided && !isSidewaysDrag(undecided, event)) return;
    if (undecided) pressed = true;
    undecided = undefined;
    const x = track(event);
    if (!pressed) return;
    // Held, the device stays still until the drag is over.
    releaseMedia ??= media.hold();
    media.seek(x * media.durationMs);
  };
  canvas.onlostpointercapture = () => {
    releaseMedia?.();
    releaseMedia = undefined;
    pressed = false;
    undecided = undefined;
  };
  canvas.onpointerleave = () => {
    hoverX = undefined;
    frameLoop.wake();
  };

  const drawTip = (): void => {
    tip.toggleAttribute("hidden", hoverX === undefined || !heatmap);
    if (hoverX === undefined || !heatmap) return;
    const speed = heatmap.speeds[Math.min(Math.floor(hoverX * heatmap.width), heatmap.width - 1)];
    const label = tip.firstElementChild as HTMLElement;
    const text = `${formatDuration(hoverX * media.durationMs)} · ${Math.round(speed)} units/s`;
    if (label.textContent !== text) label.textContent = text;
    frameLoop.setTransform(tip, `translateX(${100 * hoverX}%)`);
    frameLoop.setTransform(label, `translateX(${-100 * hoverX}%)`);
  };

  const show = (computed: Heatmap): void => {
    heatmap = computed;
    paintHeatmap(canvas, computed);
  };

  const endings = [
    fitCanvas(canvas, () => resizes.value++),
    effect(() => {
      const { actions = [] } = session.adjusted.value ?? {};
      const durationMs = session.durationMs.value;
      if (!resizes.value) return;
      const { width, height } = canvas;
      if (session.requestHeatmap) {
        session.requestHeatmap(actions, { width, height, durationMs }, show);
      } else show(computeHeatmap(actions, width, height, { durationMs }));
    }),
    animateInView(canvas, "seek bar", () => {
      const share = clamp(session.timeline.timeMs / media.durationMs || 0, 0, 1);
      frameLoop.setTransform(playhead, `translateX(${(100 * share).toFixed(3)}%)`);
      drawTip();
      return media.state === "playing";
    }),
  ];
  return () => endings.forEach((end) => end());
}

/** Keeps the time read-out, and what a screen reader hears of the seek bar, up to date. */
export function mountReadout(
  session: Seekable,
  readout: HTMLElement | null | undefined,
  slider: HTMLElement,
): () => void {
  return animateInView(slider.closest("section")!, "read-out", () => {
    const timeMs = Math.max(0, session.timeline.timeMs);
    const text = formatDuration(timeMs);
    if (slider.ariaValueText !== text) {
      // The text node is Preact's, so it is changed rather than replaced.
      if (readout) readout.firstChild!.nodeValue = text;
      slider.ariaValueText = text;
      slider.ariaValueNow = String(Math.floor(timeMs / 1000));
    }
    return session.media.state === "playing";
  }, 10);
}
