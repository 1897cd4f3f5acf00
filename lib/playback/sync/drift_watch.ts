import { median } from "../../script/model/median.ts";

/**
 * Media often reports `playing` some tens of ms before its clock really moves, so a start is
 * checked closely. Later only an error that can be felt is worth the jolt of a correction.
 */
const SETTLING = { forMs: 2000, everyMs: 25, samples: 6, toleranceMs: 3 };
const STEADY = { everyMs: 250, samples: 8, toleranceMs: 15 };

/** Compares where a device was told to be with where the media turns out to be. */
export class DriftWatch {
  readonly #startedAt: number;
  readonly #rate: number;
  /** The device's script time at `#startedAt`. */
  #startMs: number;
  #errors: number[] = [];
  #uncertaintyMs = 0;

  constructor(timeMs: number, rate: number, now: number) {
    this.#startMs = timeMs;
    this.#rate = rate;
    this.#startedAt = now;
  }

  /** How long to wait before the next `sample`. */
  intervalMs(now: number): number {
    return this.#phase(now).everyMs;
  }

  /** Notes that the device should be at `timeMs` now, give or take `uncertaintyMs`. */
  sample(timeMs: number, now: number, uncertaintyMs = 0): void {
    this.#uncertaintyMs = uncertaintyMs;
    const error = (timeMs - this.deviceTime(now)) / this.#rate;
    this.#errors = [...this.#errors, error].slice(-this.#phase(now).samples);
  }

  /** Whether the recent samples agree on an error that matters. */
  isOff(now: number): boolean {
    const { samples, toleranceMs } = this.#phase(now);
    if (this.#errors.length < samples) return false;
    // Some browsers report the time in coarse steps, and that noise is not drift.
    const noise = Math.max(...this.#errors) - Math.min(...this.#errors);
    return Math.abs(median(this.#errors)) > toleranceMs + this.#uncertaintyMs + noise;
  }

  /** The script time to send now, which is steadier than any one reading of the media. */
  correct(now: number): number {
    // The older samples may be from before the media had found its pace.
    this.#startMs += median(this.#errors.slice(this.#errors.length >> 1)) * this.#rate;
    this.#errors = [];
    return this.deviceTime(now);
  }

  /** Where the device is by now, if it does as it was told. */
  deviceTime(now: number): number {
    return this.#startMs + (now - this.#startedAt) * this.#rate;
  }

  isSettling(now: number): boolean {
    return now - this.#startedAt < SETTLING.forMs;
  }

  #phase(now: number): typeof STEADY {
    return this.isSettling(now) ? SETTLING : STEADY;
  }
}
