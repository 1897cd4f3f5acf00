import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useCallback, useEffect, useMemo, useRef } from "preact/hooks";
import { fitCanvas } from "@/lib/browser/dom/fit_canvas.ts";
import { renderHeatmap } from "@/lib/script/drawing/render_heatmap.ts";
import { endOf } from "@/lib/script/model/stats.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { unpackActions } from "@/lib/workers/packed_actions.ts";
import { animateInView, frameLoop } from "@/lib/browser/animation/frame_loop.ts";
import { prefersReducedMotion } from "@/lib/browser/animation/reduced_motion.ts";
import type { Envelope } from "@/lib/script/restim/envelope.ts";
import { drawPath, drawStrip } from "@/lib/browser/converter/draw_restim.ts";
import type { BROWSER_JOBS } from "@/lib/browser/converter/jobs.ts";
import { Button } from "../Button.tsx";
import { Picture } from "../Picture.tsx";
import { Scrubber } from "../Scrubber.tsx";

export type RestimResult = Awaited<ReturnType<typeof BROWSER_JOBS.restimPreview>>;

/** The path in restim's circle, tied to the script's heatmap and a strip chart for each file. */
export function RestimPreview({ result }: { result: RestimResult }): JSX.Element {
  const actions = useMemo(() => unpackActions(result.actions), [result]);
  const durationMs = endOf(actions);
  const canvas = useRef<HTMLCanvasElement>(null);
  const playing = useSignal(!prefersReducedMotion());
  // The circle moves every frame, and the rest of the page ten times a second.
  const clock =
    useRef({ timeMs: Math.min(actions[actions.length >> 2].at, durationMs), at: NaN }).current;
  const shownMs = useSignal(clock.timeMs);

  useEffect(() => fitCanvas(canvas.current!, () => frameLoop.wake()), []);
  useSignalEffect(() => void (playing.value, frameLoop.wake()));
  useEffect(
    () =>
      animateInView(canvas.current!.parentElement!.parentElement!, "restim path", (nowMs) => {
        const elapsedMs = playing.value ? Math.min(nowMs - clock.at || 0, 100) : 0;
        clock.timeMs = clock.timeMs + elapsedMs > durationMs ? 0 : clock.timeMs + elapsedMs;
        clock.at = nowMs;
        drawPath(canvas.current!, result.alpha, result.beta, clock.timeMs);
        if (Math.abs(clock.timeMs - shownMs.value) >= 100) shownMs.value = clock.timeMs;
        return playing.value;
      }),
    [result],
  );

  function seek(timeMs: number): void {
    shownMs.value = clock.timeMs = timeMs;
    frameLoop.wake();
  }
  const drawHeatmap = useCallback((to: HTMLCanvasElement) => renderHeatmap(to, { actions }), [
    actions,
  ]);
  return (
    <div class="grid min-h-0 flex-1 grid-cols-[2fr_3fr] gap-1">
      <div class="relative">
        <canvas
          ref={canvas}
          role="img"
          aria-label="The alpha and beta path"
          class="absolute h-full w-full rounded-lg bg-well"
        />
        <Button
          class="absolute bottom-1 left-1"
          icon={playing.value ? "pause" : "play"}
          label={playing.value ? "Pause the preview" : "Play the preview"}
          onClick={() => playing.value = !playing.value}
        />
        <p class="absolute bottom-2 right-3 text-sm text-muted">{formatDuration(shownMs.value)}</p>
      </div>
      <div class="overflow-y-auto overflow-x-hidden px-2 py-0.5">
        <Scrubber
          label="Time of the preview"
          timeMs={shownMs.value}
          durationMs={durationMs}
          onSeek={seek}
        >
          <Picture label="Heatmap of the script" class="h-8 lg:h-14" draw={drawHeatmap} />
          {result.strips.map(([suffix, envelope]) => (
            <Strip
              key={suffix}
              {...{ suffix, envelope }}
            />
          ))}
        </Scrubber>
      </div>
    </div>
  );
}

function Strip({ suffix, envelope }: { suffix: string; envelope: Envelope }): JSX.Element {
  const draw = useCallback((canvas: HTMLCanvasElement) => drawStrip(canvas, envelope), [envelope]);
  const range = useMemo(() => `${Math.min(...envelope.low)} to ${Math.max(...envelope.high)}`, [
    envelope,
  ]);
  return (
    <div>
      <p class="flex justify-between text-xs text-muted">
        <span class="font-medium text-ink">{suffix}</span> {range}
      </p>
      <Picture label={`Chart of ${suffix}`} class="h-6 lg:h-8" draw={draw} />
    </div>
  );
}
