import type { JSX } from "preact";
import { useCallback, useState } from "preact/hooks";
import { INK } from "@/lib/browser/dom/fit_canvas.ts";
import { renderActions } from "@/lib/script/drawing/render_actions.ts";
import { renderHeatmap } from "@/lib/script/drawing/render_heatmap.ts";
import { clamp } from "@/lib/script/model/clamp.ts";
import type { Stats } from "@/lib/script/model/stats.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import type { Action } from "@/lib/script/model/types.ts";
import { formatCount } from "@/lib/script/model/wording.ts";
import { Picture } from "../Picture.tsx";
import { Scrubber } from "../Scrubber.tsx";
import type { Figure } from "../StatList.tsx";

export type Version = { actions: Action[]; stats: Stats };

const WINDOW_MS = 10_000;

/** A script before and after its steps: both heatmaps, ten seconds of both lines, and figures. */
export function Comparison({ before, after }: Record<"before" | "after", Version>): JSX.Element {
  const durationMs = Math.max(before.stats.durationMs, after.stats.durationMs);
  const [chosenMs, setChosenMs] = useState<number>();
  const timeMs = Math.min(
    chosenMs ?? after.actions[after.actions.length >> 1]?.at ?? 0,
    durationMs,
  );
  const duration = Math.min(WINDOW_MS, durationMs);
  const position = clamp(timeMs - duration / 2, 0, durationMs - duration);

  function drawLines(canvas: HTMLCanvasElement): void {
    const margin = 8 * devicePixelRatio;
    const context = canvas.getContext("2d")!;
    const band = {
      width: canvas.width,
      height: canvas.height - 2 * margin,
      getContext: () => context,
    };
    const view = { position, duration, clear: false, offset: { y: margin } };
    context.clearRect(0, 0, canvas.width, canvas.height);
    renderActions(band, before, { ...view, lineColor: INK.faint, lineWeight: devicePixelRatio });
    renderActions(band, after, {
      ...view,
      lineColor: INK.strong,
      lineWeight: 2.5 * devicePixelRatio,
    });
  }
  const figure = (
    label: string,
    key: Exclude<keyof Stats, "axes" | "movingShare">,
    show = formatCount,
  ): Figure => {
    const [old, now] = [before.stats[key], after.stats[key]];
    const percent = old ? Math.round(100 * (now - old) / old) : 0;
    const change = percent ? `, ${percent > 0 ? "+" : "−"}${Math.abs(percent)}%` : "";
    return [label, show(now), show(old) === show(now) ? "as before" : `was ${show(old)}${change}`];
  };
  return (
    <>
      <Scrubber label="Place of the graph" {...{ timeMs, durationMs }} onSeek={setChosenMs}>
        <Strip label="Before" version={before} durationMs={durationMs} />
        <Strip label="After" version={after} durationMs={durationMs} />
      </Scrubber>
      <div class="relative min-h-[2rem] flex-1">
        <Picture label="Actions before and after" class="absolute h-full" draw={drawLines} />
      </div>
      <p class="text-xs text-muted lg:text-sm">
        {formatDuration(position)} to{" "}
        {formatDuration(position + duration)}. The thin line is the original. Speeds are in units/s.
      </p>
      <Changes
        figures={[
          figure("Average speed", "averageSpeed"),
          figure("Top speed", "maxSpeed"),
          figure("Actions", "actions"),
          figure("Length", "durationMs", formatDuration),
        ]}
      />
    </>
  );
}

function Changes({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="grid grid-cols-[repeat(4,auto)] justify-between gap-x-2 text-xs lg:text-sm">
      {figures.map(([label, value, change]) => (
        <div key={label}>
          <dt class="whitespace-nowrap text-muted">{label}</dt>
          <dd class="text-muted">
            <span class="block text-sm font-semibold text-ink lg:text-lg">{value}</span> {change}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Strip(
  { label, version, durationMs }: { label: string; version: Version; durationMs: number },
): JSX.Element {
  const draw = useCallback(
    (canvas: HTMLCanvasElement) => renderHeatmap(canvas, version, { durationMs }),
    [version, durationMs],
  );
  return (
    <div class="relative">
      <p class="absolute left-1 top-1 rounded bg-card px-1 text-xs text-muted">{label}</p>
      <Picture label={`Heatmap ${label.toLowerCase()}`} class="h-8 lg:h-16" draw={draw} />
    </div>
  );
}
