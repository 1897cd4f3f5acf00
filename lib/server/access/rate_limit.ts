import { Refusal } from "../http/refusal.ts";

const WINDOW_MS = 60_000;

/** Counts something for each address, in windows of a minute. Each instance counts for itself. */
export class RateLimit {
  readonly #perMinute: number;
  readonly #what: string;
  readonly #now: () => number;
  /** In the order in which they end. */
  readonly #windows = new Map<string, { endsAt: number; count: number }>();

  /** `what` finishes the sentence "The limit is 10 …". A limit of 0 is off. */
  constructor(perMinute: number, what: string, now: () => number = () => performance.now()) {
    this.#perMinute = perMinute;
    this.#what = what;
    this.#now = now;
  }

  /** Refuses with 429 when `address` has used up its minute. */
  check(address: string): void {
    const now = this.#now();
    for (const [key, { endsAt }] of this.#windows) {
      if (endsAt > now) break;
      this.#windows.delete(key);
    }
    const window = this.#windows.get(address);
    if (!window || window.count < this.#perMinute) return;
    const seconds = Math.ceil((window.endsAt - now) / 1000);
    const message =
      `The limit is ${this.#perMinute} ${this.#what} a minute. Try again in ${seconds} s.`;
    throw new Refusal(429, "rate_limited", message, { "Retry-After": String(seconds) });
  }

  /** Checks, and then counts one. */
  spend(address: string): void {
    if (!this.#perMinute) return;
    this.check(address);
    const window = this.#windows.get(address) ?? { endsAt: this.#now() + WINDOW_MS, count: 0 };
    window.count++;
    this.#windows.set(address, window);
  }
}

export type RateLimits = Record<"work" | "signIn" | "wrongToken", RateLimit>;

export function rateLimitsFor(perMinute: number): RateLimits {
  return {
    work: new RateLimit(perMinute, "uploads and conversions"),
    signIn: new RateLimit(Math.min(perMinute, 10), "sign-in attempts"),
    wrongToken: new RateLimit(perMinute, "wrong tokens"),
  };
}
