import { DeviceError } from "../devices/device.ts";
import type { Timers } from "../timers/timers.ts";
import { ClockKeeper } from "./clock_keeper.ts";
import { MotionState } from "./motion_state.ts";
import { RestartGuard } from "./restart_guard.ts";
import { type Command, RetryState } from "./retry_state.ts";
import { StopState } from "./stop_state.ts";

/** All that is known of one device, and the events that change several of its states at once. */
export class DeviceState {
  readonly motion = new MotionState();
  readonly stop = new StopState();
  readonly restart = new RestartGuard(this.motion);
  readonly retries = new RetryState();
  readonly clock: ClockKeeper;

  constructor(timers: Timers) {
    this.clock = new ClockKeeper(timers);
  }

  confirmed(command: Command, now: number): void {
    // A stop that works at once says nothing about the command that is waiting for its retry.
    const endsRetry = command !== "stop" || this.stop.state === "failed";
    if (endsRetry) this.retries.retry = undefined;

    if (command === "play") {
      this.retries.startOver();
      this.stop.on("play-confirmed");
    } else if (command === "stop") {
      this.motion.on("stop-confirmed");
      this.stop.on("stop-confirmed");
    } else if (command === "check") {
      this.restart.answered(now);
    }
  }

  failed(command: Command, thrown: unknown, now: number): void {
    this.retries.failed(command, thrown, now);
    if (thrown instanceof DeviceError && thrown.fault === "clock") this.clock.discard();
    this.motion.on("command-failed");
    this.restart.on("command-failed");
    if (command === "stop") {
      this.motion.on("stop-failed");
      this.stop.on("stop-failed");
    }
  }

  /** A stop that was sent past another command has landed, before that command or after it. */
  overtaken(): void {
    this.motion.on("overtaken");
    this.restart.on("overtaken");
  }

  clockMeasured(now: number): void {
    this.restart.expectRestart("clock-measured", now);
    this.motion.on("clock-measured");
  }

  /** Whether a stop has failed, or has long been without an answer. */
  isStopInDoubt(now: number): boolean {
    if (this.stop.state === "failed") return true;
    return this.motion.state !== "still" && now >= this.stop.slowAt;
  }

  /** Whether it stands still, and no play that timed out can yet arrive. */
  isSurelyStill(now: number): boolean {
    return this.motion.state === "still" && now >= this.retries.lateUntil.play;
  }
}
