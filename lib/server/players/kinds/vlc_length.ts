import { clamp } from "../../../script/model/clamp.ts";

/** The three numbers in which VLC 3 tells where it is. */
export interface VlcPosition {
  /** Whole seconds, rounded down. */
  time: number;
  /** Whole seconds, rounded down. */
  length: number;
  /** From 0 to 1. */
  position: number;
}

/** `position` has only the precision of a 32-bit number. */
const SLACK_S = 0.002;

/**
 * Works out the length of one video from VLC's reports. The exact time is `position` times the
 * exact length, but VLC rounds the length down, which near the end would cost up to a second.
 * Each report shows that the length lies between `time / position` and `(time + 1) / position`.
 */
export class VlcLength {
  #low = 0;
  #high = Infinity;

  /** Narrows the length down by a report. Gives false when no length fits that report. */
  add({ time, length, position }: VlcPosition): boolean {
    const low = Math.max(length, time ? (time - SLACK_S) / position : 0);
    const high = Math.min(length + 1, (time + 1 + SLACK_S) / position);
    if (low > high || !length) return false;
    // VLC revises the length of some files as it reads on.
    const isRevised = low > this.#high || high < this.#low;
    this.#low = isRevised ? low : Math.max(low, this.#low);
    this.#high = isRevised ? high : Math.min(high, this.#high);
    return true;
  }

  /** The likeliest length and its uncertainty. `knownMs` is taken unless the reports rule it out. */
  estimate(knownMs?: number): { durationMs: number; uncertaintyMs: number } {
    const lowMs = 1000 * this.#low;
    const highMs = 1000 * this.#high;
    const halfWidthMs = (highMs - lowMs) / 2;
    // Two programs that read one file can differ by a frame or two about its length.
    const toleranceMs = 100;
    if (knownMs && knownMs > lowMs - toleranceMs && knownMs < highMs + toleranceMs) {
      const uncertaintyMs = Math.min(halfWidthMs, 20);
      return { durationMs: clamp(knownMs, lowMs, highMs), uncertaintyMs };
    }
    return { durationMs: lowMs + halfWidthMs, uncertaintyMs: halfWidthMs };
  }
}
