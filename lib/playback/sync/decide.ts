import type { Funscript } from "../../script/model/types.ts";
import type { DeviceState } from "./device_state.ts";
import type { DriftWatch } from "./drift_watch.ts";

/** What is wanted of the device now. */
export type Goal =
  | { name: "rest" }
  | { name: "prepare"; script: Funscript; rate: number; isClockLost: boolean }
  | { name: "play"; script: Funscript; rate: number };

export type Decision =
  /** Nothing is to be sent before `until`, unless something changes. */
  | { name: "wait"; until: number }
  | { name: "overtake" | "ask" | "stop" }
  | { name: "correct"; drift: DriftWatch; rate: number }
  | Exclude<Goal, { name: "rest" }>;

export interface Situation {
  goal: Goal;
  now: number;
  /** Whether a command is in flight. */
  isBusy: boolean;
  isSeeking: boolean;
  /** The earliest time for a load or a play that the rate limit and the device allow. */
  allowedAt: number;
}

const NOTHING: Decision = { name: "wait", until: Infinity };

/** The one decision that brings the device closer to the goal. The first rule that applies decides. */
export function decide(state: DeviceState, situation: Situation): Decision {
  const { motion, stop, restart, retries } = state;
  const { goal, now, isBusy, isSeeking, allowedAt } = situation;
  const retryAt = retries.retry?.at ?? -Infinity;
  const startAt = Math.max(retryAt, allowedAt);
  const isTooEarly = now < startAt;
  const isAstray = motion.state === "astray";

  if (isBusy) {
    // After a seek another play follows at once, so that stop can wait its turn.
    const isPlayComing = goal.name === "play" || isSeeking;
    const isStopUrgent = stop.isDemanded || (isAstray && !isPlayComing);
    return isStopUrgent ? { name: "overtake" } : NOTHING;
  }

  if (restart.state === "ask-first") return { name: "ask" };

  if (stop.isDemanded) return { name: "stop" };

  // A device that is moving to the wrong time is stopped if it cannot be put right at once.
  const canPlayNow = goal.name === "play" && !isTooEarly;
  if (isAstray && !canPlayNow) {
    const isBackingOff = stop.state === "failed" && now < retryAt;
    return isBackingOff ? { name: "wait", until: retryAt } : { name: "stop" };
  }

  if (goal.name === "rest") return NOTHING;

  const drift = motion.run?.drift;
  if (drift && !drift.isOff(now)) return NOTHING;

  if (isTooEarly) return { name: "wait", until: startAt };

  return drift ? { name: "correct", drift, rate: goal.rate } : goal;
}
