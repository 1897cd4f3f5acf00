import { DeviceError, type DeviceFault } from "../device.ts";

/** The `error` object that arrives, with status 200, when the device fails a command. */
export interface ErrorReply {
  code?: number;
  name?: string;
  message?: string;
  connected?: boolean;
}

const RESTART = "Switch it off and on, then try again.";
const NO_ROOM = `The Handy has no room for the script. ${RESTART}`;
const WRONG_CLOCK = "The Handy's clock is out of step. If this goes on, switch it off and on.";

const BY_CODE: Record<number, [DeviceFault, string]> = {
  2001: ["refused", "The Handy rejected the command. Update its firmware, then try again."],
  2002: ["not-ready", "The Handy is in another mode. Close other apps that control it."],
  4001: ["transfer", "The Handy could not download the script. Check its Wi-Fi, then try again."],
  4002: ["transfer", "The script was damaged on its way to the Handy. Try again."],
  4003: ["refused", "The Handy has not set its clock. Update its firmware to 3.2 or later."],
  4004: ["not-ready", "The Handy has lost the script. Close other apps that control it."],
  4005: ["refused", "The script is over the Handy's limit of 524,288 bytes. Use a shorter one."],
  4006: ["refused", NO_ROOM],
  4007: ["refused", NO_ROOM],
  4008: ["refused", NO_ROOM],
  100005: ["refused", "The Handy's motor is too hot. Let it cool down."],
  100006: ["refused", "The Handy's slider is blocked. Free it, then try again."],
  100008: ["clock", WRONG_CLOCK],
  100009: ["clock", WRONG_CLOCK],
};

export function offlineError(): DeviceError {
  return new DeviceError(
    "offline",
    "The Handy is not online. Check that it is on and in Wi-Fi mode, and that the connection " +
      "key is right.",
  );
}

export function timeoutError(): DeviceError {
  return new DeviceError(
    "timeout",
    "The Handy did not answer in time. Check your connection and its Wi-Fi, then try again.",
  );
}

/** Says what to do about an error from the device. */
export function deviceError({ code = 0, name, connected }: ErrorReply): DeviceError {
  // The specification swaps codes 1001 and 1002 in places, so the other fields decide first.
  if (connected === false || name === "DeviceNotConnected") return offlineError();
  if (name === "DeviceTimeout" || code === 1002 || (code === 1001 && connected)) {
    return timeoutError();
  }
  if (code === 1001) return offlineError();
  const unknown = `The Handy reported an error${code ? ` (code ${code})` : ""}. ${RESTART}`;
  const [fault, message] = BY_CODE[code] ?? ["refused", unknown];
  return new DeviceError(fault, message);
}

/** Says what to do about a status other than 200. */
export function statusError({ status, headers }: Response, resetUnitMs: number): DeviceError {
  if (status === 502) return offlineError();
  if (status === 504 || status === 408) return timeoutError();
  if (status === 429) {
    const waitMs = 1000 * Number(headers.get("Retry-After")) ||
      resetUnitMs * Number(headers.get("X-RateLimit-Reset"));
    return new DeviceError(
      "rate-limited",
      "The Handy's service is getting too many requests. Wait a minute, and close other apps " +
        "that use it.",
      Math.min(waitMs || 5000, 60_000),
    );
  }
  if (status === 401 || status === 403) {
    return new DeviceError("refused", "The Handy's service does not accept the application ID.");
  }
  if (status === 400) {
    return new DeviceError("refused", "The Handy's service refused. Check the connection key.");
  }
  return new DeviceError(
    status >= 500 ? "timeout" : "refused",
    `The Handy's service answered with status ${status}. Try again in a moment.`,
  );
}
