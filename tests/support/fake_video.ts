import type { FakeTimers } from "./fake_timers.ts";

/** Behaves like a media element on a fake clock: its events are late, and it buffers and stalls. */
export class FakeVideo extends EventTarget {
  duration = 100_000;
  paused = true;
  seeking = false;
  readyState = 4;
  /** How long after `playing` its clock really starts. */
  startLagMs = 0;
  /** Its clock's speed against the true one. */
  pace = 1;
  #rate = 1;
  #time = 0;
  #since = 0;
  #cancelBuffering?: () => void;

  constructor(readonly timers: FakeTimers) {
    super();
  }

  get advancing() {
    return !this.paused && this.readyState > 2;
  }

  get currentTime() {
    const elapsedMs = this.advancing ? Math.max(0, this.timers.now() - this.#since) : 0;
    return this.#time + elapsedMs * this.#rate * this.pace / 1000;
  }

  set currentTime(seconds: number) {
    this.seeking = true;
    this.emit("seeking");
    this.stall(30);
    this.#time = seconds;
  }

  get playbackRate() {
    return this.#rate;
  }

  set playbackRate(rate: number) {
    this.#settle();
    this.#rate = rate;
    this.emit("ratechange");
  }

  play() {
    if (this.paused) {
      this.#settle(this.startLagMs);
      this.paused = false;
      this.emit("play", this.advancing ? "playing" : "waiting");
    }
    return Promise.resolve();
  }

  pause() {
    if (this.paused) return;
    this.#settle();
    this.paused = true;
    this.emit("pause");
  }

  stall(ms: number) {
    this.#settle();
    if (this.advancing) this.emit("waiting");
    this.readyState = 1;
    this.#cancelBuffering?.();
    this.#cancelBuffering = this.timers.after(ms, () => {
      this.#settle(this.startLagMs);
      this.readyState = 4;
      if (this.seeking) this.emit("seeked");
      this.seeking = false;
      if (!this.paused) this.emit("playing");
    });
  }

  emit(...types: string[]) {
    for (const type of types) this.timers.after(0, () => this.dispatchEvent(new Event(type)));
  }

  #settle(lagMs = 0) {
    this.#time = this.currentTime;
    this.#since = this.timers.now() + lagMs;
  }
}
