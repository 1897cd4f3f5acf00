import type { ComponentChildren, JSX, RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { mountReadout, mountSeekBar, type Seekable } from "@/lib/browser/player/seek_bar.ts";
import type { Loops } from "@/lib/browser/player/loops.ts";
import type { Session } from "@/lib/browser/player/session.ts";

interface SeekBarProps {
  session: Seekable & Pick<Session, "markers"> & { loops?: Pick<Loops, "section"> };
  heatmapUrl?: string;
  readout?: RefObject<HTMLElement>;
  /** Low, for a page on which it is not the main thing. */
  compact?: boolean;
  /** Lies over the heatmap. */
  children?: ComponentChildren;
}

export function SeekBar(props: SeekBarProps): JSX.Element {
  const { session, heatmapUrl, readout, compact, children } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const playhead = useRef<HTMLDivElement>(null);
  const tip = useRef<HTMLDivElement>(null);
  useEffect(() => mountReadout(session, readout?.current, canvas.current!), []);
  useEffect(
    () =>
      mountSeekBar(session, {
        canvas: canvas.current!,
        playhead: playhead.current!,
        tip: tip.current!,
      }),
    [],
  );

  const durationMs = session.durationMs.value;
  const share = (timeMs: number): string => `${(100 * timeMs / (durationMs || 1)).toFixed(2)}%`;
  const section = session.loops?.section.value;
  const { chapters, bookmarks } = session.markers.value;
  return (
    <div
      class={`relative shrink-0 select-none rounded-lg bg-well in-fullscreen:!h-12 in-fullscreen:bg-transparent no-js:!h-40 ${
        compact ? "h-9" : "h-16 sm:h-20 low:!h-14 short:!h-9"
      }`}
    >
      {heatmapUrl && !session.adjusted.value && (
        <img
          src={heatmapUrl}
          alt="Heatmap of the script"
          class="absolute inset-y-[8%] h-[84%] w-full"
        />
      )}
      <canvas
        ref={canvas}
        role="slider"
        tabIndex={0}
        aria-label="Heatmap: position in the script"
        aria-valuemin={0}
        aria-valuemax={Math.ceil(durationMs / 1000)}
        aria-valuenow={0}
        class="absolute inset-y-[8%] h-[84%] w-full cursor-pointer touch-pan-y no-js:hidden"
      />
      <div class="pointer-events-none absolute inset-0 overflow-hidden rounded-lg">
        {[...chapters.map((c) => c.startMs), ...bookmarks.map((b) => b.atMs)].map((atMs, i) => (
          <div
            key={i}
            class={`absolute h-[6%] w-px bg-edge ${i < chapters.length ? "bottom-0" : "top-0"}`}
            style={{ left: share(atMs) }}
          />
        ))}
        {children}
        {section && (
          <div
            class="absolute inset-y-0 border-x-2 border-ink bg-[#8a8d9650]"
            style={{
              left: share(section.startMs),
              width: share((section.endMs ?? section.startMs) - section.startMs),
            }}
          />
        )}
        <div ref={playhead} class="absolute inset-0 will-change-transform no-js:hidden">
          <div class="-ml-px h-full w-[3px] bg-ink ring-1 ring-card" />
        </div>
        <div ref={tip} hidden class="absolute inset-0 border-l border-ink">
          <div class="mt-2 w-fit whitespace-nowrap rounded bg-ink px-2 py-1 text-xs font-medium text-card" />
        </div>
      </div>
    </div>
  );
}
