import { getSpeed } from "./speed.ts";
import type { Action, Funscript } from "./types.ts";

/** Figures of a script's main axis. Speeds are in units a second. */
export interface Stats {
  actions: number;
  /** Time of the last action. */
  durationMs: number;
  /** Distance over time in motion; holds do not count. */
  averageSpeed: number;
  averageIntensity: number;
  maxSpeed: number;
  /** The share of the length in motion, from 0 to 1. A catalog has none while it is measuring. */
  movingShare?: number;
  /** Names of the other axes. */
  axes: string[];
}

/** Measures a clean script. */
export function getStats({ actions, channels }: Funscript): Stats {
  const { averageSpeed, movingMs } = getMotion(actions);
  return {
    actions: actions.length,
    durationMs: endOf(actions),
    averageSpeed,
    averageIntensity: averageSpeed / 2,
    maxSpeed: getMaxSpeed(actions),
    movingShare: movingMs && movingMs / endOf(actions),
    axes: Object.keys(channels ?? {}),
  };
}

/** The time that clean actions spend in motion, and their average speed in that time. */
export function getMotion(actions: readonly Action[]): { movingMs: number; averageSpeed: number } {
  let distance = 0;
  let movingMs = 0;
  for (let i = 1; i < actions.length; i++) {
    const move = Math.abs(actions[i].pos - actions[i - 1].pos);
    distance += move;
    if (move) movingMs += actions[i].at - actions[i - 1].at;
  }
  return { movingMs, averageSpeed: movingMs && 1000 * distance / movingMs };
}

/** The figures that programs get as `stats`. They are the same for a script on every release. */
export function statsJson({ movingShare: _movingShare, ...stats }: Stats): Stats {
  return stats;
}

/** Speed of the fastest move. */
export function getMaxSpeed(actions: readonly Action[]): number {
  let max = 0;
  for (let i = 1; i < actions.length; i++) {
    max = Math.max(max, getSpeed(actions[i - 1], actions[i]));
  }
  return max;
}

/** Time of the last action in ms; 0 when there is none. */
export function endOf(actions: readonly Action[]): number {
  return actions.at(-1)?.at ?? 0;
}
