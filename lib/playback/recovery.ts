import { DeviceError } from "../devices/device.ts";

const ATTEMPTS = 3;
const LONGEST_WAIT_MS = 5000;

/** What to do about a failed command. */
export interface Recovery {
  error: DeviceError;
  waitMs: number;
  /** Motion must not go on until the user says so. */
  halts: boolean;
}

/** Decides how to go on after the `failures`th failure in a row. */
export function planRecovery(thrown: unknown, failures: number): Recovery {
  const error = thrown instanceof DeviceError
    ? thrown
    : new DeviceError("refused", `The device failed. Connect it again. (${thrown})`);
  const { fault, retryAfterMs } = error;
  const backOffMs = Math.min(250 * 2 ** failures, LONGEST_WAIT_MS);
  return {
    error,
    waitMs: retryAfterMs ?? (fault === "not-ready" && failures === 1 ? 0 : backOffMs),
    // Nobody expects a device that dropped out to start by itself, perhaps minutes later.
    halts: fault === "offline" || fault === "refused" || failures >= ATTEMPTS,
  };
}
