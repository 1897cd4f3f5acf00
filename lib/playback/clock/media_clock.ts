import { clamp } from "../../script/model/clamp.ts";
import type { Clock, MediaState } from "./clock.ts";

/** The part of a media element that playback needs. Times are in seconds. */
export interface Media extends EventTarget {
  currentTime: number;
  playbackRate: number;
  readonly duration: number;
  readonly paused: boolean;
  readonly seeking: boolean;
  readonly readyState: number;
  play(): Promise<void>;
  pause(): void;
}

const HAVE_FUTURE_DATA = 3;
const EVENTS = [
  "play",
  "playing",
  "pause",
  "waiting",
  "seeking",
  "seeked",
  "ended",
  "error",
  "emptied",
  "ratechange",
  "durationchange",
];

/** The clock of media in the page. It trusts the media's own events, whatever caused them. */
export class MediaClock implements Clock {
  readonly uncertaintyMs = 0;
  readonly #listeners = new Set<() => void>();
  #media: Media;
  #state: MediaState = "paused";
  /** Whether `playing` has come since the last pause. */
  #started = false;
  #holds = 0;
  #playAfterHold = false;
  #jumping = false;

  constructor(media: Media) {
    this.#media = media;
    this.attach(media);
  }

  get state(): MediaState {
    return this.#state;
  }

  get rate(): number {
    return this.#media.playbackRate;
  }

  /** 0 while unknown. */
  get durationMs(): number {
    return Number.isFinite(this.#media.duration) ? 1000 * this.#media.duration : 0;
  }

  /** Whether it is playing or about to, which is what a play button shows. */
  get wantsToPlay(): boolean {
    return this.#playAfterHold || (!this.#media.paused && this.#state !== "error");
  }

  /** Whether the latest seek was the player's own doing, and not the user's. */
  get isJumping(): boolean {
    return this.#jumping;
  }

  timeMs(): number {
    return 1000 * this.#media.currentTime;
  }

  /** Calls `listener` after every change but the passing of time. Gives a function to stop. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Follows other media from now on, paused and at the same rate. */
  attach(media: Media): void {
    for (const type of EVENTS) this.#media.removeEventListener(type, this.#onEvent);
    this.#media.pause();
    media.playbackRate = this.rate;
    this.#media = media;
    for (const type of EVENTS) media.addEventListener(type, this.#onEvent);
    this.#started = this.#playAfterHold = false;
    this.#enter("paused");
  }

  play(): void {
    if (this.#holds) this.#playAfterHold = true;
    // A refusal needs no handling here: the media stays paused, or sends `error`.
    else this.#media.play().catch(() => {});
    this.#enter(this.#state);
  }

  pause(): void {
    this.#playAfterHold = false;
    this.#pauseMedia();
  }

  /** Seeks of the player's own accord, as a loop does. */
  jump(timeMs: number): void {
    this.seek(timeMs);
    this.#jumping = true;
  }

  seek(timeMs: number): void {
    this.#jumping = false;
    this.#media.currentTime = clamp(timeMs, 0, this.durationMs || Infinity) / 1000;
  }

  setRate(rate: number): void {
    this.#media.playbackRate = rate;
  }

  /** Keeps the media still until the returned function is called, and then lets it go on. */
  hold(): () => void {
    this.#holds++;
    this.#enforceHold();
    let released = false;
    return () => {
      if (released) return;
      released = true;
      if (--this.#holds || !this.#playAfterHold) return;
      this.#playAfterHold = false;
      this.play();
    };
  }

  #enforceHold(): void {
    if (!this.#holds || this.#media.paused) return;
    this.#playAfterHold = true;
    this.#pauseMedia();
  }

  /** The `pause` event comes later, and a device should not wait for it. */
  #pauseMedia(): void {
    this.#started = false;
    this.#media.pause();
    this.#enter(this.#state === "ended" || this.#state === "error" ? this.#state : "paused");
  }

  readonly #onEvent = ({ type }: Event): void => {
    this.#enforceHold();
    // Events are queued, so each is checked against how the media stands now.
    const { paused, seeking, readyState } = this.#media;
    if (paused || type === "pause" || type === "emptied") this.#started = false;
    else if (type === "playing") this.#started = true;

    if (type === "ratechange" || type === "durationchange") this.#enter(this.#state);
    else if (type === "error" || (this.#state === "error" && type !== "emptied")) {
      this.#enter("error");
    } else if (type === "ended") this.#enter("ended");
    else if (paused) this.#enter("paused");
    else if (seeking || type === "seeking") this.#enter("seeking");
    else if (type === "playing") this.#enter("playing");
    else {
      // Not every browser sends `playing` again after a seek within what it has buffered.
      const goesOn = type === "seeked" && this.#started && readyState >= HAVE_FUTURE_DATA;
      this.#enter(goesOn ? "playing" : "waiting");
    }
  };

  #enter(state: MediaState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
