import type { DeviceState } from "./device_state.ts";
import type { Goal } from "./decide.ts";
import type { ScriptLoader } from "./script_loader.ts";

export interface SyncStatus {
  /** `halted` lasts until `resume` is called; `retrying` ends by itself. */
  phase: "ready" | "loading" | "playing" | "retrying" | "halted";
  /** What is happening, or what went wrong and what to do. */
  message: string;
  /** A stop has failed and is being sent again, or has long been without an answer. */
  mayBeMoving: boolean;
  /** Something that had to be changed in the script. */
  notice: string;
}

/** What the user is told about a device. */
export function statusOf(
  state: DeviceState,
  loader: ScriptLoader,
  goal: Goal,
  now: number,
): SyncStatus {
  const status = (phase: SyncStatus["phase"], message = ""): SyncStatus => ({
    phase,
    message,
    mayBeMoving: state.isStopInDoubt(now),
    notice: loader.notice,
  });
  const { halt, retry } = state.retries;
  const hasWorkLeft = goal.name !== "rest" || state.stop.state === "failed";
  if (halt) return status("halted", halt.message);
  if (retry && hasWorkLeft) return status("retrying", retry.error.message);
  if (goal.name === "prepare") return status("loading", loader.activity);
  return status(goal.name === "play" ? "playing" : "ready");
}
