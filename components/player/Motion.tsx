import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { MAIN_AXIS } from "@/lib/script/model/axes.ts";
import { mountPlayerGraph } from "@/lib/browser/player/player_graph.ts";
import { mountOnScreenAxis } from "@/lib/browser/player/on_screen_device.ts";
import type { Session } from "@/lib/browser/player/session.ts";

const MOST_AXES = 6;

/** The scrolling action graph, and beside it the on-screen device. */
export function Motion({ session }: { session: Session }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const playhead = useRef<HTMLDivElement>(null);
  useEffect(() => mountPlayerGraph(session, canvas.current!, playhead.current!), []);
  const axes = [...new Set([MAIN_AXIS, ...session.axes.value])].slice(0, MOST_AXES);
  return (
    <div class="flex h-24 shrink-0 low:h-16 gap-2 no-js:hidden">
      <div class="relative min-w-0 flex-1 overflow-hidden rounded-lg bg-well">
        <canvas
          ref={canvas}
          role="img"
          tabIndex={0}
          aria-label="Actions around the playhead. Drag to move in time. Pinch, or scroll with Ctrl, to zoom."
          class="absolute inset-0 h-full w-full cursor-grab touch-pan-y select-none rounded-lg [outline-offset:-2px] active:cursor-grabbing"
        />
        <div
          ref={playhead}
          class="pointer-events-none absolute inset-0 translate-x-1/2 will-change-transform"
        >
          <div class="-ml-px h-full w-0.5 bg-ink" />
        </div>
      </div>
      <div role="img" aria-label="On-screen device" class="flex rounded-lg bg-well px-1">
        {axes.map((axis) => (
          <div key={axis} class="relative flex">
            <Axis session={session} axis={axis} named={axes.length > 1} />
            {axes.length > 1 && (
              <span class="absolute inset-x-0 bottom-1 overflow-hidden text-center text-[9px] text-muted sm:text-[10px]">
                {axis}
              </span>
            )}
          </div>
        ))}
      </div>
    </div>
  );
}

function Axis(
  { session, axis, named }: { session: Session; axis: string; named: boolean },
): JSX.Element {
  const slider = useRef<HTMLDivElement>(null);
  useEffect(() => mountOnScreenAxis(session, slider.current!, axis), []);
  return (
    <div class={`relative overflow-hidden ${named ? "mb-4 w-7 sm:w-10" : "w-12"}`}>
      <div class="absolute inset-y-3 left-1/2 -ml-0.5 w-1 rounded-full bg-line" />
      <div
        ref={slider}
        data-axis={axis}
        class="absolute inset-x-1 inset-y-4 translate-y-1/2 will-change-transform"
      >
        <div class="-mt-3 h-6 rounded-md bg-accent" />
      </div>
    </div>
  );
}
