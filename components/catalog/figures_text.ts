import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { formatCount, formatShare } from "@/lib/script/model/wording.ts";
import type { Figures } from "@/lib/server/catalog/entry.ts";

/** A script's length and speed in a line. Those of a still main axis would say nothing. */
export function figuresText({ stats, liveliest }: Figures): string {
  const { durationMs, averageSpeed, movingShare } = liveliest?.stats ?? stats;
  const parts = [
    formatDuration(durationMs),
    `${liveliest ? `${liveliest.axis}: ` : ""}${formatCount(averageSpeed)} units/s`,
  ];
  if (movingShare !== undefined) parts.push(`${formatShare(movingShare)} in motion`);
  return parts.join(" · ");
}
