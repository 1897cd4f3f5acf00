import { clamp } from "../../script/model/clamp.ts";
import { Alarm, type Timers } from "../timers/timers.ts";
import type { Clock, MediaState } from "./clock.ts";
import type { ClockReading } from "./steady_clock.ts";

/** Faster than this is searching through a video, and no speed to move a device at. */
export const FASTEST_RATE = 4;
/** Until the end is this near, the next reading comes first. */
const NEAR_END_MS = 2000;

/** A reading of an external player's clock, placed in this computer's time. */
export interface RelayedReading extends ClockReading {
  at: number;
  durationMs: number;
}

const NO_READING: RelayedReading = {
  state: "idle",
  timeMs: 0,
  rate: 1,
  uncertaintyMs: 0,
  run: 0,
  at: 0,
  durationMs: 0,
};

/**
 * The clock of an external player, as devices see it. It always tells the player's time, but it is
 * `playing` only from `follow` until `unfollow` or `pause`.
 */
export class RelayedClock implements Clock {
  readonly isJumping = false;
  readonly #timers: Timers;
  readonly #pausePlayer: () => void;
  readonly #endAlarm: Alarm;
  readonly #listeners = new Set<() => void>();
  #reading = NO_READING;
  #isFollowing = false;
  #state: MediaState = "paused";

  constructor(timers: Timers, pausePlayer: () => void) {
    this.#pausePlayer = pausePlayer;
    this.#timers = timers;
    this.#endAlarm = new Alarm(timers);
  }

  get state(): MediaState {
    return this.#state;
  }

  get rate(): number {
    return this.#reading.rate;
  }

  get durationMs(): number {
    return this.#reading.durationMs;
  }

  get uncertaintyMs(): number {
    return this.#reading.uncertaintyMs;
  }

  get wantsToPlay(): boolean {
    return this.#state !== "paused" && this.#state !== "ended";
  }

  get isFollowing(): boolean {
    return this.#isFollowing;
  }

  /** Whether the player's time is passing, whether or not devices follow it. */
  get isAdvancing(): boolean {
    return this.#reading.state === "playing";
  }

  timeMs(): number {
    const { timeMs, rate, at, durationMs } = this.#reading;
    const elapsedMs = this.isAdvancing ? this.#timers.now() - at : 0;
    return clamp(timeMs + elapsedMs * rate, 0, durationMs || Infinity);
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  follow(): void {
    this.#isFollowing = true;
    this.#update();
  }

  unfollow(): void {
    this.#isFollowing = false;
    this.#update();
  }

  /** Ends following first, since the player may not obey. */
  pause(): void {
    if (!this.#isFollowing) return;
    this.unfollow();
    this.#pausePlayer();
  }

  /** Not every player can be paused, so a device joins in when it is ready. */
  hold(): () => void {
    return () => {};
  }

  take(reading: RelayedReading = NO_READING): void {
    const isNewRun = reading.run !== this.#reading.run;
    this.#reading = reading;
    // One run can follow another with no other state between them.
    if (isNewRun && this.#state === "playing") this.#enter("seeking");
    this.#update();
  }

  /** Stops time where it is, since nothing more is known of the player. */
  loseContact(): void {
    this.take({ ...this.#reading, timeMs: this.timeMs(), state: "silent" });
  }

  #update(): void {
    this.#endAlarm.clear();
    const remainingMs = ((this.durationMs || Infinity) - this.timeMs()) / this.rate;
    const state = this.#currentState(remainingMs);
    // A headset may take a second to report the end, and a script can be longer than its video.
    if (state === "playing" && remainingMs < NEAR_END_MS) {
      this.#endAlarm.set(Math.ceil(remainingMs), () => this.#update());
    }
    this.#enter(state);
  }

  #currentState(remainingMs: number): MediaState {
    const { state, rate } = this.#reading;
    if (!this.#isFollowing || rate > FASTEST_RATE) return "paused";
    if (state === "idle" || state === "silent") return "paused";
    return state === "playing" && remainingMs <= 0 ? "ended" : state;
  }

  #enter(state: MediaState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
