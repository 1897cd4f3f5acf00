import { DriftWatch } from "./drift_watch.ts";
import { StateMachine, type Transitions } from "./state_machine.ts";

export type Motion =
  /** It has not been started, or its stop was confirmed. */
  | "still"
  /** The last play still holds: nothing has broken the media's run since. */
  | "following"
  /** It may be moving, but not with the media. It needs a stop or a new play. */
  | "astray";

export type MotionReason =
  | "play-sent"
  | "stop-confirmed"
  | "stop-failed"
  /** It plays, and may be obeying a play that arrived long after its timeout. */
  | "late-play-seen"
  /** The media paused, sought, stalled, ended or changed its rate. */
  | "media-interrupted"
  /** It was given another script, offset or media clock. */
  | "input-changed"
  | "play-unwanted"
  | "clock-measured"
  | "command-failed"
  /** A stop was sent past another command. */
  | "overtaken";

const TRANSITIONS: Transitions<Motion, MotionReason> = {
  still: {
    "play-sent": "following",
    "stop-failed": "astray",
    "late-play-seen": "astray",
  },
  following: {
    "media-interrupted": "astray",
    "input-changed": "astray",
    "play-unwanted": "astray",
    "clock-measured": "astray",
    "command-failed": "astray",
    "overtaken": "astray",
    "late-play-seen": "astray",
  },
  astray: {
    "play-sent": "following",
    "stop-confirmed": "still",
  },
};

/** This close to the end of its script, a device may have stopped by itself. */
const END_MARGIN_MS = 1000;

/** One unbroken stretch of play. */
interface Run {
  rate: number;
  scriptEndMs: number;
  drift: DriftWatch;
}

/** How a device is moving, going by what it was told. */
export class MotionState {
  readonly #machine = new StateMachine(TRANSITIONS, "still");
  #lastRun?: Run;

  get state(): Motion {
    return this.#machine.state;
  }

  /** Present only in `following`. */
  get run(): Run | undefined {
    return this.state === "following" ? this.#lastRun : undefined;
  }

  on(reason: Exclude<MotionReason, "play-sent">): void {
    this.#machine.on(reason);
  }

  /** Notes a play from `timeMs` that is being sent `now`. */
  startRun(timeMs: number, rate: number, scriptEndMs: number, now: number): void {
    this.#lastRun = { rate, scriptEndMs, drift: new DriftWatch(timeMs, rate, now) };
    this.#machine.on("play-sent");
  }

  /** A device that has run out of script stands still by right. */
  shouldBeMoving(now: number): boolean {
    const { run } = this;
    if (!run) return false;
    return run.drift.deviceTime(now) < run.scriptEndMs - END_MARGIN_MS;
  }
}
