import type { ComponentChildren, JSX } from "preact";
import { formatDuration } from "@/lib/script/model/timestamp.ts";

interface ScrubberProps {
  label: string;
  timeMs: number;
  durationMs: number;
  onSeek(timeMs: number): void;
  /** Pictures that span the whole length. */
  children: ComponentChildren;
}

/** Makes pictures of a script a slider, by laying an invisible one over them. */
export function Scrubber(
  { label, timeMs, durationMs, onSeek, children }: ScrubberProps,
): JSX.Element {
  return (
    <div class="relative flex flex-col gap-2 rounded-lg focus-within:ring-2 focus-within:ring-accent">
      {children}
      <div
        class="pointer-events-none absolute inset-y-0 -ml-px w-0.5 bg-ink"
        style={{ left: `${100 * timeMs / (durationMs || 1)}%` }}
      />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={formatDuration(timeMs)}
        class="absolute -inset-x-2 inset-y-0 h-full w-[calc(100%+1rem)] cursor-pointer touch-pan-y opacity-0"
        max={durationMs}
        step="any"
        value={timeMs}
        onInput={(event) => onSeek(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}
