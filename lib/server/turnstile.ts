import { HttpError } from "../host/http_error.ts";

/** Lets a few pieces of work run at once, has some more wait in order, and refuses the rest. */
export class Turnstile {
  readonly #maxWaiting: number;
  readonly #waiting: (() => void)[] = [];
  #free: number;

  constructor(atOnce: number, maxWaiting: number) {
    this.#free = atOnce;
    this.#maxWaiting = maxWaiting;
  }

  async pass<T>(work: () => Promise<T>): Promise<T> {
    if (this.#free) this.#free--;
    else if (this.#waiting.length < this.#maxWaiting) {
      await new Promise<void>((go) => this.#waiting.push(go));
    } else {
      const message = `The server is busy: ${this.#maxWaiting} requests are waiting, which is ` +
        "its limit. Try again in a few seconds.";
      throw new HttpError(429, "busy", message, { "Retry-After": "5" });
    }
    try {
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }
}
