import { clamp } from "../../script/model/clamp.ts";
import type { Media } from "./media_clock.ts";
import { Alarm, type Timers } from "../timers/timers.ts";

/** Stands in for a video when there is none: a clock that sends a media element's events. */
export class SilentMedia extends EventTarget implements Media {
  readonly seeking = false;
  readonly readyState = 4;
  readonly #timers: Timers;
  readonly #endAlarm: Alarm;
  #duration = 0;
  #rate = 1;
  #paused = true;
  /** The time in seconds at the instant `#since`. */
  #time = 0;
  #since = 0;

  constructor(timers: Timers) {
    super();
    this.#timers = timers;
    this.#endAlarm = new Alarm(timers);
  }

  get paused(): boolean {
    return this.#paused;
  }

  get duration(): number {
    return this.#duration;
  }

  set duration(seconds: number) {
    this.#change(() => this.#duration = seconds, "durationchange");
  }

  get playbackRate(): number {
    return this.#rate;
  }

  set playbackRate(rate: number) {
    this.#change(() => this.#rate = rate, "ratechange");
  }

  get currentTime(): number {
    const elapsed = this.#paused ? 0 : this.#rate * (this.#timers.now() - this.#since) / 1000;
    return clamp(this.#time + elapsed, 0, this.#duration);
  }

  set currentTime(seconds: number) {
    this.#change(() => this.#time = seconds, "seeking", "seeked");
  }

  play(): Promise<void> {
    if (this.#paused) {
      if (this.currentTime >= this.#duration) this.currentTime = 0;
      this.#change(() => this.#paused = false, "play", "playing");
    }
    return Promise.resolve();
  }

  pause(): void {
    if (!this.#paused) this.#change(() => this.#paused = true, "pause");
  }

  #change(apply: () => void, ...events: string[]): void {
    this.#time = this.currentTime;
    this.#since = this.#timers.now();
    apply();
    this.#endAlarm.clear();
    if (!this.#paused) {
      this.#endAlarm.set(1000 * (this.#duration - this.#time) / this.#rate, () => this.#end());
    }
    for (const type of events) queueMicrotask(() => this.dispatchEvent(new Event(type)));
  }

  #end(): void {
    this.#change(
      () => {
        this.#paused = true;
        this.#time = this.#duration;
      },
      "pause",
      "ended",
    );
  }
}
