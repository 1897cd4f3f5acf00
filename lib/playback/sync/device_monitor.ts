import type { Device } from "../devices/device.ts";
import type { Timers } from "../timers/timers.ts";
import type { CommandSender } from "./command_sender.ts";
import type { DeviceState } from "./device_state.ts";

/** The time between status checks. A device is `suspect` while a play that timed out may arrive. */
const CHECK_MS = { playing: 5000, idle: 15_000, suspect: 2000 };
/** A play that arrives at the last moment is seen by one of the next two checks. */
const LATE_PLAY_SEEN_WITHIN_MS = 2 * CHECK_MS.playing;

/** The routine beside the commands: checks a device's status, and measures its clock again. */
export class DeviceMonitor {
  readonly #device: Device;
  readonly #state: DeviceState;
  readonly #sender: CommandSender;
  readonly #timers: Timers;
  readonly #onChange: () => void;
  #checkedAt: number;

  constructor(
    device: Device,
    state: DeviceState,
    sender: CommandSender,
    timers: Timers,
    onChange: () => void,
  ) {
    this.#device = device;
    this.#state = state;
    this.#sender = sender;
    this.#timers = timers;
    this.#onChange = onChange;
    this.#checkedAt = timers.now();
  }

  requestCheck(): void {
    this.#checkedAt = -Infinity;
  }

  /** Gives the time of the next check. */
  checkIfDue(now: number): number {
    const intervalMs = this.#checkIntervalMs(now);
    if (now >= this.#checkedAt + intervalMs) {
      this.#checkedAt = now;
      const isOccupied = this.#sender.isBusy || this.#state.stop.state === "failed";
      if (!isOccupied) this.#check();
    }
    return this.#checkedAt + intervalMs;
  }

  measureClockIfDue(): void {
    const { clock, retries } = this.#state;
    if (!this.#device.measureClock || retries.halt || !clock.isDue) return;
    clock.measure(() => this.#device.measureClock!()).then(() => {
      this.#state.clockMeasured(this.#timers.now());
      this.#onChange();
    }, () => {/* The old offset serves until the next try. */});
  }

  #checkIntervalMs(now: number): number {
    const { motion, retries } = this.#state;
    if (motion.state === "following") return CHECK_MS.playing;
    return now < retries.lateUntil.play ? CHECK_MS.suspect : CHECK_MS.idle;
  }

  /** Only reads, so it needs no turn; but a command sent meanwhile makes its answer worthless. */
  async #check(): Promise<void> {
    const sentBefore = this.#sender.sentCount;
    const isOutdated = (): boolean => this.#sender.sentCount !== sentBefore;
    try {
      const isPlaying = await this.#device.isPlaying();
      this.#state.retries.checked();
      if (isOutdated()) return;
      this.#judgeAnswer(isPlaying, this.#timers.now());
    } catch (error) {
      const disconnect = this.#state.retries.checked(error);
      if (disconnect && !isOutdated()) this.#state.failed("check", disconnect, this.#timers.now());
    }
    this.#onChange();
  }

  #judgeAnswer(isPlaying: boolean, now: number): void {
    const { motion, retries } = this.#state;
    const mayObeyLatePlay = now < retries.lateUntil.play + LATE_PLAY_SEEN_WITHIN_MS;
    if (isPlaying && mayObeyLatePlay) motion.on("late-play-seen");
    if (!isPlaying && motion.shouldBeMoving(now)) retries.stoppedUnasked(now);
  }
}
