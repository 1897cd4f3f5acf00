import type { Timers } from "../timers/timers.ts";

const HOUR_MS = 3_600_000;
const RETRY_MS = 60_000;
/** The two clocks never differ this much between looks unless one of them jumped or stood still. */
const JUMP_MS = 1000;

/** Knows when a device's clock offset is due to be measured again, or can no longer be trusted. */
export class ClockKeeper {
  readonly #timers: Timers;
  #dueAt: number;
  #skewMs: number;
  /** The jumps seen so far, and how many of them the offset in use was measured after. */
  #jumps = 0;
  #measuredAfter = 0;
  #measuring?: Promise<void>;

  constructor(timers: Timers) {
    this.#timers = timers;
    this.#dueAt = timers.now() + HOUR_MS;
    this.#skewMs = timers.wallNow() - timers.now();
  }

  /** After sleep the offset can be wrong by hours, so nothing may play by it. */
  get isLost(): boolean {
    const skewMs = this.#timers.wallNow() - this.#timers.now();
    if (Math.abs(skewMs - this.#skewMs) > JUMP_MS) this.#jumps++;
    this.#skewMs = skewMs;
    return this.#jumps !== this.#measuredAfter;
  }

  /** The offset is old, but good enough to play by while a new one is measured. */
  get isDue(): boolean {
    return this.#timers.now() >= this.#dueAt;
  }

  /** Makes the offset count as lost until it has been measured again. */
  discard(): void {
    this.#jumps++;
  }

  request(): void {
    this.#dueAt = -Infinity;
  }

  /** Runs a measurement, or joins the one under way. After a failure the next is due in a minute. */
  measure(run: () => Promise<void>): Promise<void> {
    return this.#measuring ??= this.#measure(run).finally(() => this.#measuring = undefined);
  }

  async #measure(run: () => Promise<void>): Promise<void> {
    const jumps = this.isLost ? this.#jumps : this.#measuredAfter;
    this.#dueAt = Infinity;
    try {
      await run();
      this.#measuredAfter = jumps;
      this.#dueAt = Math.min(this.#dueAt, this.#timers.now() + HOUR_MS);
    } catch (error) {
      this.#dueAt = this.#timers.now() + RETRY_MS;
      throw error;
    }
  }
}
