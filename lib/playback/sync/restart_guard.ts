import type { MotionState } from "./motion_state.ts";
import { StateMachine, type Transitions } from "./state_machine.ts";

type Restart =
  | "free"
  /** The device is asked whether it still plays, before anything else is sent. */
  | "ask-first";

/** The reasons for a play that is not the user's doing. */
type OwnRestart = "media-jumped" | "drifted" | "clock-measured";
type Release = "asked" | "play-unwanted" | "command-failed" | "overtaken";

const TRANSITIONS: Transitions<Restart, OwnRestart | Release> = {
  "free": {
    "media-jumped": "ask-first",
    "drifted": "ask-first",
    "clock-measured": "ask-first",
  },
  "ask-first": {
    "asked": "free",
    "play-unwanted": "free",
    "command-failed": "free",
    "overtaken": "free",
  },
};

/** An answer is fresh enough to act on for this long. */
const FRESH_MS = 1000;

/** Keeps a play that the user did not ask for from undoing the device's own stop button. */
export class RestartGuard {
  readonly #machine = new StateMachine(TRANSITIONS, "free");
  readonly #motion: MotionState;
  #answeredAt = -Infinity;

  constructor(motion: MotionState) {
    this.#motion = motion;
  }

  get state(): Restart {
    return this.#machine.state;
  }

  on(reason: Release): void {
    this.#machine.on(reason);
  }

  /** Notes that such a play is coming. A device that should be still has nothing to be asked. */
  expectRestart(reason: OwnRestart, now: number): void {
    if (this.#motion.shouldBeMoving(now)) this.#machine.on(reason);
  }

  /** Compares the device's time with `scriptTimeMs`, and expects a restart if they have parted. */
  watchDrift(scriptTimeMs: number, uncertaintyMs: number, now: number): void {
    const drift = this.#motion.run?.drift;
    if (!drift) return;
    drift.sample(scriptTimeMs, now, uncertaintyMs);
    const hasFreshAnswer = now <= this.#answeredAt + FRESH_MS;
    if (hasFreshAnswer || drift.isSettling(now)) return;
    if (drift.isOff(now)) this.expectRestart("drifted", now);
  }

  answered(now: number): void {
    this.#answeredAt = now;
  }
}
