import { StateMachine, type Transitions } from "./state_machine.ts";

export type StopProgress =
  /** No stop is owed an answer. */
  | "settled"
  | "unconfirmed"
  /** It stays so while the stop is sent again. */
  | "failed";

type StopReason = "stop-sent" | "stop-confirmed" | "stop-failed" | "play-confirmed";

const TRANSITIONS: Transitions<StopProgress, StopReason> = {
  settled: {
    "stop-sent": "unconfirmed",
  },
  unconfirmed: {
    "stop-confirmed": "settled",
    "play-confirmed": "settled",
    "stop-failed": "failed",
  },
  failed: {
    "stop-confirmed": "settled",
    "play-confirmed": "settled",
  },
};

/** After this long without an answer, pressing Stop again sends another stop at once. */
const REPEAT_AFTER_MS = 250;
/** After this long without an answer, the user is warned. */
const SLOW_AFTER_MS = 1500;

/** What has become of the stops that a device was sent. */
export class StopState {
  /** The user has pressed Stop, and that stop has not had its turn yet. */
  isDemanded = false;
  readonly #machine = new StateMachine(TRANSITIONS, "settled");
  #firstSentAt = 0;

  get state(): StopProgress {
    return this.#machine.state;
  }

  /** After this time, a stop that is still unconfirmed is worth repeating. */
  get repeatAt(): number {
    return this.#unconfirmedSince + REPEAT_AFTER_MS;
  }

  /** From this time, a stop that is still unconfirmed counts as slow. */
  get slowAt(): number {
    return this.#unconfirmedSince + SLOW_AFTER_MS;
  }

  on(reason: Exclude<StopReason, "stop-sent">): void {
    this.#machine.on(reason);
  }

  sent(now: number): void {
    if (this.state === "settled") this.#firstSentAt = now;
    this.#machine.on("stop-sent");
  }

  get #unconfirmedSince(): number {
    return this.state === "settled" ? Infinity : this.#firstSentAt;
  }
}
