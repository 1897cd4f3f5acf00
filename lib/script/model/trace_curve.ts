import type { AddPoint } from "./action_writer.ts";
import { simplifySeries } from "./simplify_actions.ts";

/** Devices gain nothing from points closer together than this. */
const SAMPLE_MS = 25;

/**
 * Emits the few points that follow `curve` to half a unit between two times, both included. It
 * looks at the curve every 25 ms, but at most `maxPieces` times.
 */
export function traceCurve(
  curve: (timeMs: number) => number,
  fromMs: number,
  toMs: number,
  addPoint: AddPoint,
  maxPieces = 32,
): void {
  const pieces = Math.max(1, Math.min(maxPieces, Math.floor((toMs - fromMs) / SAMPLE_MS)));
  const times: number[] = new Array(pieces + 1);
  const positions: number[] = new Array(pieces + 1);
  for (let i = 0; i <= pieces; i++) {
    times[i] = fromMs + (toMs - fromMs) * i / pieces;
    positions[i] = curve(times[i]);
  }
  simplifySeries(times, positions, 0.5, (i) => addPoint(times[i], positions[i]));
}
