import type { Funscript } from "../../../script/model/types.ts";
import type { Assignment } from "./feature.ts";

/** A stop does not interrupt a timed move, so none is longer. It also ends motion after a crash. */
export const LONGEST_PIECE_MS = 250;

/** What a driver plays. */
export interface FeatureRun {
  script: Funscript;
  assignment: Assignment;
  rate: number;
  /** The script's time at a moment on the timers' clock, with the feature's offset. */
  timeAt(now: number): number;
  /** In units a second. */
  catchUpSpeed: number;
}

/** Feeds one feature, a piece at a time. */
export interface FeatureDriver {
  /** When `step` has to be called next. */
  readonly dueAt: number;
  start(run: FeatureRun, now: number): void;
  step(now: number): void;
  /** `halted` says that the device has cut its move short. */
  stop(now: number, halted: boolean): void;
}
