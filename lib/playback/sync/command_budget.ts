const BURST = 30;

/** A token bucket that keeps commands inside a service's limit for any one minute. */
export class CommandBudget {
  readonly #msPerToken: number;
  /** When the bucket will be full again. */
  #fullAt = -Infinity;

  constructor(perMinute = Infinity) {
    this.#msPerToken = 60_000 / (perMinute - BURST);
  }

  /** Counts a command. A stop is always sent, so the bucket can go into debt. */
  spend(now: number): void {
    this.#fullAt = Math.max(this.#fullAt, now) + this.#msPerToken;
  }

  /** When there is room for `commands` more. */
  readyAt(commands: number): number {
    return this.#fullAt - (BURST - commands) * this.#msPerToken;
  }
}
