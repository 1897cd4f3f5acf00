import { HttpError } from "../host/http_error.ts";

/** Lets a few in at once, has some more wait in order, and refuses the rest. */
export class Semaphore {
  readonly #maxWaiting: number;
  readonly #waiting: (() => void)[] = [];
  #free: number;

  constructor(atOnce: number, maxWaiting: number) {
    this.#free = atOnce;
    this.#maxWaiting = maxWaiting;
  }

  /** Waits for a turn. Gives the function to call, once, when it is over. */
  async enter(): Promise<() => void> {
    if (this.#free) this.#free--;
    else if (this.#waiting.length < this.#maxWaiting) {
      await new Promise<void>((go) => this.#waiting.push(go));
    } else {
      const message = `The server is busy: ${this.#maxWaiting} requests are waiting, which is ` +
        "its limit. Try again in a few seconds.";
      throw new HttpError(429, "busy", message, { "Retry-After": "5" });
    }
    return () => {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    };
  }
}
