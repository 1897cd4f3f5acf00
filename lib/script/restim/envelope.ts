import type { OutputPoints } from "./output_points.ts";

/** The lowest and highest position in each of some equal stretches of time, for a strip chart. */
export interface Envelope {
  low: Uint8Array;
  high: Uint8Array;
}

export function envelopeOf(
  { times, positions }: OutputPoints,
  durationMs: number,
  columns: number,
): Envelope {
  const [low, high] = [new Uint8Array(columns), new Uint8Array(columns)];
  let next = 0;
  let edge = positions[0];
  for (let x = 0; x < columns; x++) {
    const endMs = durationMs * (x + 1) / columns;
    let [least, most] = [edge, edge];
    for (; next < times.length && times[next] <= endMs; next++) {
      least = Math.min(least, positions[next]);
      most = Math.max(most, positions[next]);
    }
    edge = outputPositionAt({ times, positions }, endMs, next - 1);
    low[x] = Math.round(Math.min(least, edge));
    high[x] = Math.round(Math.max(most, edge));
  }
  return { low, high };
}

/** The position at `timeMs`, where `index` is the last point at or before it. The ends are held. */
export function outputPositionAt(
  { times, positions }: OutputPoints,
  timeMs: number,
  index: number,
): number {
  if (index < 0 || index === times.length - 1) return positions[Math.max(0, index)];
  const share = (timeMs - times[index]) / (times[index + 1] - times[index]);
  return positions[index] + share * (positions[index + 1] - positions[index]);
}
