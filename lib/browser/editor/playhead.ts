import { signal } from "@preact/signals";
import type { MediaClock } from "../../playback/clock/media_clock.ts";
import type { Grid } from "../../script/editing/grid.ts";
import { clamp } from "../../script/model/clamp.ts";
import { LIMITS } from "../../script/model/limits.ts";

/** What a playhead needs to know of the picture. */
export interface Picture {
  isShown(): boolean;
  isSeeking(): boolean;
  frames(): Grid;
  knowsFrames(timeMs: number): boolean;
}

/**
 * The editor's own time. While the media rests, the playhead is an exact millisecond, and the video
 * is sent to the middle of that frame: at its very start, rounding often shows the frame before.
 */
export class Playhead {
  /** Undefined while the media's own time counts. */
  readonly restMs = signal<number | undefined>(0);
  readonly #media: MediaClock;
  readonly #picture: Picture;
  /** Where the media was last sent, and from what that was worked out. */
  #sent = { mediaMs: 0, basis: "" };
  /** The playhead has yet to move to the start of its frame. */
  #isAdrift = false;

  constructor(media: MediaClock, picture: Picture) {
    this.#media = media;
    this.#picture = picture;
  }

  get timeMs(): number {
    return this.restMs.peek() ?? this.#media.timeMs();
  }

  goTo(timeMs: number): void {
    this.#isAdrift = false;
    this.restMs.value = Math.round(clamp(timeMs, 0, LIMITS.timeMs));
    this.show();
  }

  /** Goes to the start of the frame that is shown at `timeMs`, once that is known. */
  goToFrame(timeMs: number): void {
    this.#isAdrift = true;
    this.restMs.value = Math.round(clamp(timeMs, 0, LIMITS.timeMs));
    this.show();
  }

  /** Call it after each change of the media. */
  followMedia(): void {
    const media = this.#media;
    if (media.state === "playing") {
      this.restMs.value = undefined;
      this.forgetPicture();
      return;
    }
    const hasRun = this.restMs.peek() === undefined;
    // Media keys and extensions seek too.
    const wasMoved = this.#picture.isSeeking() && Math.abs(media.timeMs() - this.#sent.mediaMs) > 2;
    if (!media.wantsToPlay && (hasRun || wasMoved)) {
      this.forgetPicture();
      this.goToFrame(media.timeMs());
    } else this.show();
  }

  /** The media is no longer where it was sent. */
  forgetPicture(): void {
    this.#sent = { mediaMs: this.#media.timeMs(), basis: "" };
  }

  /** Sends the media after the playhead. Of the wishes made during a seek, the newest follows it. */
  show(): void {
    const picture = this.#picture;
    let restMs = this.restMs.peek();
    if (restMs === undefined) return;
    const knewFrames = picture.knowsFrames(restMs);
    if (this.#isAdrift && knewFrames) {
      this.#isAdrift = false;
      restMs = picture.frames().floor(restMs);
      this.restMs.value = restMs;
    }
    // At its very end a video counts as over, and would play from the start.
    const lastMs = (this.#media.durationMs || Infinity) - 1;
    const basis = `${Math.min(restMs, lastMs)} ${knewFrames}`;
    if (basis === this.#sent.basis || (picture.isSeeking() && !this.#media.wantsToPlay)) return;
    const frames = picture.frames();
    const middleMs = (frames.floor(restMs) + frames.next(restMs)) / 2;
    const wantedMs = picture.isShown() && knewFrames ? middleMs : restMs;
    this.#media.seek(Math.min(wantedMs, lastMs));
    this.#sent = { mediaMs: this.#media.timeMs(), basis };
  }
}
