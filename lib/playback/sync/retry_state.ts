import { DeviceError } from "../devices/device.ts";

export type Command = "prepare" | "play" | "stop" | "check";

const ATTEMPTS = 3;
const LONGEST_WAIT_MS = 5000;
/** Failures that are further apart than this have nothing to do with each other. */
const CALM_MS = 20_000;
/** How long after its timeout a command might still reach the device. */
const LATE_MS = 30_000;

/** What has gone wrong with one device, and how to go on. */
export class RetryState {
  /** Present until the next command works. */
  retry?: { at: number; error: DeviceError };
  /** Motion must not go on until the user says so. */
  halt?: DeviceError;
  /** Until these times, a command that got no answer may yet arrive. */
  readonly lateUntil = { play: -Infinity, stop: -Infinity };
  #failures = 0;
  #calmAt = -Infinity;
  #silentChecks = 0;

  get isExhausted(): boolean {
    return this.#failures >= ATTEMPTS;
  }

  /** Notes that a command is about to be sent. */
  sending(now: number): void {
    if (now > this.#calmAt) this.startOver();
  }

  /** Gives all attempts back. */
  startOver(): void {
    this.#failures = 0;
  }

  /** Ends a halt, and forgets the failures that led to it. */
  resume(): void {
    this.halt = undefined;
    this.retry = undefined;
    this.startOver();
  }

  failed(command: Command, thrown: unknown, now: number): void {
    const error = thrown instanceof DeviceError
      ? thrown
      : new DeviceError("refused", `The device failed. Connect it again. (${thrown})`);
    const { fault, retryAfterMs } = error;
    this.#failures++;
    const backOffMs = Math.min(250 * 2 ** this.#failures, LONGEST_WAIT_MS);
    const needsOnlyReload = fault === "not-ready" && this.#failures === 1;
    const waitMs = retryAfterMs ?? (needsOnlyReload ? 0 : backOffMs);
    this.retry = { at: now + waitMs, error };
    this.#calmAt = now + waitMs + CALM_MS;
    // Nobody expects a device that dropped out to start by itself, perhaps minutes later.
    if (fault === "offline" || fault === "refused" || this.isExhausted) this.halt = error;
    const mayArriveLate = fault === "timeout" || fault === "offline";
    if (mayArriveLate && (command === "play" || command === "stop")) {
      this.lateUntil[command] = now + LATE_MS;
    }
  }

  /** Counts a status check, with its error if it failed. Gives the disconnect that it shows. */
  checked(error?: unknown): DeviceError | undefined {
    if (!(error instanceof DeviceError)) {
      this.#silentChecks = 0;
      return undefined;
    }
    if (error.fault === "timeout") this.#silentChecks++;
    if (error.fault !== "offline" && this.#silentChecks < ATTEMPTS) return undefined;
    this.#silentChecks = 0;
    return new DeviceError("offline", error.message);
  }

  /** Halts because the device turns out to stand still while it should play. */
  stoppedUnasked(now: number): void {
    const cause = now < this.lateUntil.stop ? "a stop that arrived late" : "another app";
    this.halt = new DeviceError("refused", `It was stopped by its own button or ${cause}.`);
  }
}
