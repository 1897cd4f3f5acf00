import type { Funscript } from "../../script/model/types.ts";
import type { Timers } from "../timers/timers.ts";

/**
 * Something that plays a script. The player knows no protocol: it loads a device, then tells it
 * to play or stop. Every method that fails throws a `DeviceError`.
 */
export interface Device {
  readonly name: string;
  /** How many commands a minute its service accepts from the player; absent when unlimited. */
  readonly commandsPerMinute?: number;
  /** `play` must not be called before the script has run for this many ms; absent when it may. */
  readonly earliestStartMs?: number;
  /** It has no other axis, so a script without strokes is no script for it. */
  readonly playsOnlyStroke?: boolean;
  /** Whether `play` at `rate` would play `script` now. */
  isLoaded(script: Funscript, rate: number): boolean;
  /** Gives the device a script. It does not start to move. */
  load(script: Funscript, rate: number, options: LoadOptions): Promise<void>;
  /** For a device that cannot tell whose script it holds: makes it count as not loaded. */
  forgetScript?(): void;
  /** Plays from `timeMs`, which is the script time at the instant of this call. */
  play(timeMs: number, rate: number): Promise<void>;
  /** Corrects the time of a playing device. Without it, the player calls `play` again. */
  adjust?(timeMs: number, rate: number): Promise<void>;
  stop(): Promise<void>;
  /** Asks the device whether it is playing, to learn of a disconnect or of its own stop button. */
  isPlaying(): Promise<boolean>;
  /** Measures the device's clock again, where it keeps one of its own. */
  measureClock?(): Promise<void>;
  /** Lets go of the connection. */
  close(): void;
  /** Aborted, with a `DeviceError`, when a connection that cannot come back has ended. */
  readonly lost?: AbortSignal;
  /** For a device that can also move without a script. `stop` stops that too. */
  readonly manual?: ManualControl;
}

/** A steady back and forth. All three are from 0 to 100. */
export interface Oscillation {
  speed: number;
  min: number;
  max: number;
}

/** Moves a device without a script. */
export interface ManualControl {
  /** Whether it is meant to be moving. */
  readonly isOn: boolean;
  /** True from the first command until a stop is confirmed. */
  readonly mayBeMoving: boolean;
  /** Starts, or changes the motion. After a failure it stops, and throws. */
  move(oscillation: Oscillation): Promise<void>;
  stop(): Promise<void>;
}

/** What the player gives a device when it connects. */
export interface DeviceContext {
  /** They keep time in a hidden tab, which the page's own timers do not. */
  timers: Timers;
  /** The user's limit in units a second, or 0. It also holds for the move into the script. */
  speedLimit(): number;
  /** Whether the media is playing or about to, even through a seek or a stall. */
  isInPlay?(): boolean;
  /** Called when something changes that a view of the device shows. */
  onChange?(): void;
}

/** A device that has just connected, and has not moved. */
export interface Connection<D extends Device = Device> {
  device: D;
  /** Such as its firmware version. */
  detail: string;
  /** Something that the user should know about it. */
  notice?: string;
  /** Connecting made it start up anew, and a machine may centre itself when it does. */
  restarted?: boolean;
}

export interface LoadOptions {
  /** Aborted when the script is no longer wanted. */
  signal: AbortSignal;
  /** Takes a few words on what is happening now. */
  onProgress(activity: string): void;
  /** Takes a sentence on anything in the script that had to be changed. */
  onNotice(notice: string): void;
}

export type DeviceFault =
  /** The device or its service cannot be reached. */
  | "offline"
  /** No answer, so the command may or may not have arrived. */
  | "timeout"
  /** It is in another mode or has lost the script. Loading again mends it. */
  | "not-ready"
  /** Its clock disagrees with ours. Measuring the clock again mends it. */
  | "clock"
  | "rate-limited"
  /** The script did not get to the device. */
  | "transfer"
  /** Trying again would not help. */
  | "refused";

/** A failure of a device. The message tells the user what to do. */
export class DeviceError extends Error {
  override readonly name = "DeviceError";

  constructor(readonly fault: DeviceFault, message: string, readonly retryAfterMs?: number) {
    super(message);
  }
}
