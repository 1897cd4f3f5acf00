import type { JSX } from "preact";
import type { Bar } from "@/lib/script/drawing/heatmap.ts";
import type { Stretch } from "@/lib/script/model/changed_stretches.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { counted } from "@/lib/script/model/wording.ts";
import type { AxisComparison, Comparison } from "@/lib/server/catalog/compare_scripts.ts";
import { Button } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Field, Select } from "../Field.tsx";
import { TAG } from "../Tags.tsx";
import { Hint } from "../Text.tsx";

/** Two revisions by number, and what differs between them. */
export interface Changes extends Comparison {
  older: number;
  newer: number;
}

interface RevisionChangesProps {
  id: string;
  changes: Changes;
  /** The numbers to choose from. */
  revisions: readonly number[];
}

/** The heatmaps of two revisions, one above the other, with the changed stretches marked. */
export function RevisionChanges({ id, changes, revisions }: RevisionChangesProps): JSX.Element {
  const choices = revisions.map((number) => [String(number), `Revision ${number}`] as const);
  return (
    <Card title="What changed">
      {revisions.length > 2 && (
        <form class="flex flex-wrap items-end gap-2">
          <Field label="From">
            <Select name="older" value={String(changes.older)} choices={choices} />
          </Field>
          <Field label="To">
            <Select name="newer" value={String(changes.newer)} choices={choices} />
          </Field>
          <Button type="submit">Compare</Button>
        </form>
      )}
      {changes.axes.map((axis) => (
        <AxisChanges key={axis.axis} id={id} changes={changes} {...axis} />
      ))}
    </Card>
  );
}

function AxisChanges(props: AxisComparison & { id: string; changes: Changes }): JSX.Element {
  const { id, changes, stretches, before, after } = props;
  const { older, newer, durationMs } = changes;
  return (
    <div class="flex flex-col gap-2">
      <h3 class="break-words text-sm font-medium">{summaryOf(props)}</h3>
      <MarkedHeatmap revision={older} bars={before} stretches={stretches} changes={changes} />
      <MarkedHeatmap revision={newer} bars={after} stretches={stretches} changes={changes} />
      <p aria-hidden="true" class="flex justify-between text-xs text-muted">
        {[0, 1, 2, 3, 4].map((quarter) => (
          <span key={quarter}>{formatDuration(durationMs * quarter / 4)}</span>
        ))}
      </p>
      <p class="flex flex-wrap gap-1.5 empty:hidden">
        {stretches.map(({ startMs, endMs }) => (
          <a
            key={startMs}
            rel="nofollow"
            href={`/scripts/${id}?revision=${newer}&t=${Math.floor(startMs / 1000)}`}
            class={TAG}
          >
            {formatDuration(startMs)} to {formatDuration(1000 * Math.ceil(endMs / 1000))}
          </a>
        ))}
      </p>
    </div>
  );
}

function summaryOf({ axis, stretches, before, after }: AxisComparison): string {
  if (!before) return `The ${axis} axis was added.`;
  if (!after) return `The ${axis} axis was removed.`;
  if (!stretches.length) return `The ${axis} axis moves the same in both.`;
  return `The ${axis} axis changed in ${counted(stretches.length, "stretch", "stretches")}.`;
}

interface MarkedHeatmapProps {
  revision: number;
  bars?: Bar[];
  stretches: Stretch[];
  changes: Changes;
}

function MarkedHeatmap(
  { revision, bars = [], stretches, changes }: MarkedHeatmapProps,
): JSX.Element {
  const { width, height, durationMs } = changes;
  const percent = (ms: number): string => `${(100 * ms / durationMs).toFixed(2)}%`;
  return (
    <div>
      <Hint>Revision {revision}</Hint>
      <div class="relative rounded-md bg-well py-1.5">
        <svg
          role="img"
          aria-label={`Heatmap of revision ${revision}`}
          viewBox={`0 0 ${width} ${height}`}
          preserveAspectRatio="none"
          shape-rendering="crispEdges"
          class="h-20 w-full"
        >
          {bars.map(({ color, ...box }) => <rect key={box.x} {...box} fill={color} />)}
        </svg>
        {stretches.map(({ startMs, endMs }) => (
          <span
            key={startMs}
            class="absolute inset-y-0 -ml-0.5 box-content rounded border-2 border-ink"
            style={{ left: percent(startMs), width: percent(endMs - startMs) }}
          />
        ))}
      </div>
    </div>
  );
}
