import type { JSX } from "preact";
import type { Stats } from "@/lib/script/model/stats.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { formatCount, formatShare } from "@/lib/script/model/wording.ts";

/** A label, its figure, and a unit or remark to follow the figure. */
export type Figure = readonly [label: string, value: string, after?: string];

export function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <dl class="grid grid-cols-2 gap-x-6 gap-y-3 sm:flex sm:flex-wrap sm:gap-x-10">
      {figures.map(([label, value, after]) => (
        <div key={label} class="min-w-0">
          <dt class="text-sm text-muted">{label}</dt>
          <dd class="break-words text-lg font-semibold">
            {value}{" "}
            {after && (
              <span class="block text-sm font-normal text-muted sm:inline-block">{after}</span>
            )}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function StatList({ stats }: { stats: Stats }): JSX.Element {
  const { movingShare } = stats;
  const figures: Figure[] = [
    ["Length", formatDuration(stats.durationMs)],
    ["Actions", formatCount(stats.actions)],
    ["Average speed", formatCount(stats.averageSpeed), "units/s in motion"],
    ["In motion", movingShare === undefined ? "…" : formatShare(movingShare), "of the time"],
    ["Top speed", formatCount(stats.maxSpeed), "units/s"],
    [
      "Intensity",
      formatCount(stats.averageIntensity),
      `(${(stats.averageIntensity / 100).toFixed(1)} full strokes a second)`,
    ],
  ];
  if (stats.axes.length) figures.push(["Other axes", stats.axes.join(", ")]);
  return <Figures figures={figures} />;
}
