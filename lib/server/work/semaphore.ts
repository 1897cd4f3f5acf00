import { Refusal } from "../http/refusal.ts";

interface Waiter {
  rank: number;
  admit(): void;
}

export interface Wait {
  /** The lowest rank goes first. Equal ranks go in the order of arrival. */
  rank?: number;
  /** Gives up the place in the queue. `enter` then throws the signal's reason. */
  signal?: AbortSignal;
}

/** Lets a few in at once, has some more wait, and refuses the rest. */
export class Semaphore {
  readonly #maxWaiting: number;
  readonly #waiting: Waiter[] = [];
  #free: number;

  constructor(atOnce: number, maxWaiting: number) {
    this.#free = atOnce;
    this.#maxWaiting = maxWaiting;
  }

  /** Waits for a turn. Gives the function to call, once, when it is over. */
  async enter(wait: Wait = {}): Promise<() => void> {
    wait.signal?.throwIfAborted();
    if (this.#free) this.#free--;
    else if (this.#waiting.length < this.#maxWaiting) await this.#queue(wait);
    else {
      const message = `The server is busy: ${this.#maxWaiting} requests are waiting, which is ` +
        "its limit. Try again in a few seconds.";
      throw new Refusal(429, "busy", message, { "Retry-After": "5" });
    }
    return () => {
      const next = this.#waiting.shift();
      if (next) next.admit();
      else this.#free++;
    };
  }

  #queue({ rank = 0, signal }: Wait): Promise<void> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.#waiting.splice(this.#waiting.indexOf(waiter), 1);
        reject(signal?.reason);
      };
      const waiter: Waiter = {
        rank,
        admit() {
          signal?.removeEventListener("abort", giveUp);
          resolve();
        },
      };
      signal?.addEventListener("abort", giveUp, { once: true });
      const place = this.#waiting.findLastIndex((other) => other.rank <= rank) + 1;
      this.#waiting.splice(place, 0, waiter);
    });
  }
}
