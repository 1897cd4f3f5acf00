import type { Clock } from "../clock/clock.ts";

/** The media as one device sees it: with that device's offset, and its hold on the media. */
export class FollowedMedia {
  /** A positive offset makes the device move earlier. */
  offsetMs = 0;
  readonly #onChange: () => void;
  #clock: Clock;
  #unsubscribe: () => void;
  #releaseHold?: () => void;

  constructor(clock: Clock, onChange: () => void) {
    this.#clock = clock;
    this.#onChange = onChange;
    this.#unsubscribe = clock.subscribe(onChange);
  }

  get clock(): Clock {
    return this.#clock;
  }

  /** Where in its script the device should be now. */
  scriptTimeMs(): number {
    return this.#clock.timeMs() + this.offsetMs * this.#clock.rate;
  }

  /** Lets go of the old clock, which plays on if only this device was holding it. */
  switchTo(clock: Clock): void {
    this.unsubscribe();
    this.release();
    this.#clock = clock;
    this.#unsubscribe = clock.subscribe(this.#onChange);
  }

  unsubscribe(): void {
    this.#unsubscribe();
  }

  /** Keeps the media still until `release`. Holding twice is the same as holding once. */
  hold(): void {
    this.#releaseHold ??= this.#clock.hold();
  }

  release(): void {
    this.#releaseHold?.();
    this.#releaseHold = undefined;
  }
}
