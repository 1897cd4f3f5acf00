/** Time, passed in so that tests need no sleeping. */
export interface Timers {
  /** Monotonic, in ms. It may stand still while the computer sleeps. */
  now(): number;
  /** The calendar time in ms, which goes on during sleep. */
  wallNow(): number;
  /** Calls `run` once after `delayMs`, and gives a function that cancels that. */
  after(delayMs: number, run: () => void): () => void;
}

export const systemTimers: Timers = {
  now: () => performance.now(),
  wallNow: () => Date.now(),
  after(delayMs, run) {
    const id = setTimeout(run, delayMs);
    return () => clearTimeout(id);
  },
};

/** A timer of which at most one is pending: setting it again replaces the last. */
export class Alarm {
  readonly #timers: Timers;
  #cancel?: () => void;

  constructor(timers: Timers) {
    this.#timers = timers;
  }

  set(delayMs: number, run: () => void): void {
    this.clear();
    this.#cancel = this.#timers.after(Math.max(0, delayMs), run);
  }

  clear(): void {
    this.#cancel?.();
  }
}
