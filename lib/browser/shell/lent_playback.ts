import { type ReadonlySignal, signal } from "@preact/signals";
import type { Clock } from "../../playback/clock/clock.ts";
import type { Funscript } from "../../script/model/types.ts";

/** What the shell sees of a page's `Playback`. */
export interface LentPlayback {
  readonly media: Clock;
  readonly wantsToPlay: ReadonlySignal<boolean>;
  /** The script with the user's range and speed limit applied. */
  readonly adjusted: ReadonlySignal<Funscript | undefined>;
  /** Added to the user's offset. A positive one moves the devices earlier. */
  readonly offsetMs: ReadonlySignal<number>;
  /** Called on Stop and Escape, after the media has been asked to pause. */
  onStop?(): void;
}

/** What the devices follow. Undefined on a page without a player. */
export const lentPlayback = signal<LentPlayback | undefined>(undefined);

/** The devices stay still while the media plays on. */
export const areDevicesPaused = signal(false);
