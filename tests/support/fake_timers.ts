import type { Timers } from "../../lib/playback/timers/timers.ts";

/** Lets every pending promise reaction run. */
export async function flush(): Promise<void> {
  for (let i = 0; i < 40; i++) await null;
}

/** Time that passes only when a test says so. */
export class FakeTimers implements Timers {
  #now = 0;
  #sleptMs = 0;
  #pending: { at: number; run(): void }[] = [];

  now = () => this.#now;
  wallNow = () => this.#now + this.#sleptMs;

  after(delayMs: number, run: () => void) {
    const timer = { at: this.#now + delayMs, run };
    this.#pending = [...this.#pending, timer].sort((a, b) => a.at - b.at);
    return () => void (this.#pending = this.#pending.filter((other) => other !== timer));
  }

  wait(ms: number): Promise<void> {
    return new Promise((resolve) => this.after(ms, resolve));
  }

  async advance(ms: number): Promise<void> {
    const end = this.#now + ms;
    await flush();
    while (this.#pending[0]?.at <= end) {
      const { at, run } = this.#pending.shift()!;
      this.#now = at;
      run();
      await flush();
    }
    this.#now = end;
  }

  /** The computer sleeps: the calendar goes on while the monotonic clock stands still. */
  sleep(ms: number): void {
    this.#sleptMs += ms;
  }
}
