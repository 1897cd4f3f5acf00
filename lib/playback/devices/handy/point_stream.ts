import { indexAt, positionAt } from "../../../script/model/position.ts";
import type { Action } from "../../../script/model/types.ts";
import { worstCaseMoveMs } from "../catch_up.ts";
import { POINTS_PER_REQUEST } from "./api_v3.ts";

/** A refill comes when the buffer holds less than this. */
const LOW_MS = 20_000;
/** It fills the buffer up to this at most. */
const AHEAD_MS = 30_000;
/** The device may be this far behind our idea of its time, and still need the points there. */
const SLACK_MS = 500;

/** Knows which points of a script the device's buffer has, and which it should get next. */
export class PointStream {
  readonly #actions: readonly Action[];
  readonly #maxPoints: number;
  /** The first action that has not been sent. */
  #next = 0;
  /** The time of the last point that has been. */
  #sentUntilMs = -Infinity;

  constructor(actions: readonly Action[], maxPoints: number) {
    this.#actions = actions;
    this.#maxPoints = maxPoints;
  }

  get sentUntilMs(): number {
    return this.#sentUntilMs;
  }

  get isFinished(): boolean {
    return this.#next >= this.#actions.length;
  }

  /**
   * The points to begin with at `timeMs`. The first lies so far ahead that the device gets there at
   * `speed` (units a second of the script's time) at most, wherever it is now.
   */
  opening(timeMs: number, speed: number, rate: number): Action[] {
    let at = Math.max(0, Math.ceil(timeMs));
    const posAt = (): number => Math.round(positionAt(this.#actions, at));
    while (at - timeMs < worstCaseMoveMs(posAt(), speed)) at += 10;
    const first = indexAt(this.#actions, at) + 1;
    return [{ at, pos: posAt() }, ...this.#pointsFrom(first, this.#batchSize - 1, timeMs, rate)];
  }

  /** The points to add at `timeMs`. None while enough are buffered, or they would push out some that are needed. */
  following(timeMs: number, rate: number): Action[] {
    const points = this.#pointsFrom(this.#next, this.#batchSize, timeMs, rate);
    // One more, for the point that the stream began with.
    const needed = this.#next - indexAt(this.#actions, timeMs - SLACK_MS * rate) + 1;
    const isDue = this.#sentUntilMs - timeMs < LOW_MS * rate;
    return isDue && needed + points.length <= this.#maxPoints ? points : [];
  }

  /** Notes that the device has taken `points`. */
  sent(points: readonly Action[]): void {
    this.#sentUntilMs = points[points.length - 1].at;
    this.#next = indexAt(this.#actions, this.#sentUntilMs) + 1;
  }

  /** What is buffered is also what the device plays on after a crash, so it is kept short. */
  #pointsFrom(first: number, count: number, timeMs: number, rate: number): Action[] {
    const end = Math.max(first + 1, indexAt(this.#actions, timeMs + AHEAD_MS * rate) + 1);
    return this.#actions.slice(first, Math.min(first + count, end));
  }

  get #batchSize(): number {
    return Math.max(2, Math.min(POINTS_PER_REQUEST, Math.floor(this.#maxPoints / 3)));
  }
}
