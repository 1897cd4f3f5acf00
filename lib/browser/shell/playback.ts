import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { applyAdjustments } from "../../playback/apply_adjustments.ts";
import type { Clock } from "../../playback/clock/clock.ts";
import type { MediaClock } from "../../playback/clock/media_clock.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { retime } from "../../script/model/retime.ts";
import type { Funscript } from "../../script/model/types.ts";
import { type LentPlayback, lentPlayback } from "./lent_playback.ts";
import { preferences, recallPreferences } from "./preferences.ts";
import { axisName, MAIN_AXIS } from "../../script/model/axes.ts";

/** A media clock and a script, which a page lends to the devices. It can be made on the server. */
export class Playback<C extends Clock = MediaClock> implements LentPlayback {
  readonly script = signal<Funscript | undefined>(undefined);
  /** How much later than written the script plays, for a video with another intro. */
  readonly scriptDelayMs = signal(0);
  readonly offsetMs = signal(0);

  // These four mirror the media clock.
  readonly wantsToPlay = signal(false);
  readonly rate = signal(1);
  readonly durationMs = signal(0);
  readonly mediaFailed = signal(false);

  /** The script in the media's time. */
  readonly delayed: ReadonlySignal<Funscript | undefined> = computed(() => {
    const script = this.script.value && withTrueAxes(this.script.value);
    const delayMs = this.scriptDelayMs.value;
    if (!script || !delayMs) return script;
    return retime(script, (atMs) => Math.min(atMs + delayMs, LIMITS.timeMs));
  });
  // Through text, so that a change to another preference does not send the script again.
  readonly #adjustments = computed(() => {
    const { min, max, invert, maxSpeed } = preferences.value;
    return JSON.stringify({ min, max, invert, maxSpeed: maxSpeed / this.rate.value });
  });
  /** The script as it is played and shown. */
  readonly adjusted: ReadonlySignal<Funscript | undefined> = computed(() =>
    this.delayed.value && applyAdjustments(this.delayed.value, JSON.parse(this.#adjustments.value))
  );

  onStop?: () => void;

  constructor(readonly media: C) {}

  /** Makes the devices follow. The function that it gives ends that, and their motion with it. */
  lend(): () => void {
    recallPreferences();
    const unsubscribe = this.media.subscribe(() => this.#mirrorMedia());
    addEventListener("storage", recallPreferences);
    lentPlayback.value = this;
    return () => {
      if (lentPlayback.peek() === this) lentPlayback.value = undefined;
      removeEventListener("storage", recallPreferences);
      unsubscribe();
    };
  }

  #mirrorMedia(): void {
    const { media } = this;
    batch(() => {
      this.wantsToPlay.value = media.wantsToPlay;
      this.rate.value = media.rate;
      this.durationMs.value = media.durationMs;
      this.mediaFailed.value = media.state === "error";
    });
  }
}

/** The reader puts another axis in `actions` when a script has no stroke. It must not play as one. */
export function withTrueAxes(script: Funscript): Funscript {
  const { channel, ...rest } = script;
  const axis = typeof channel === "string" ? axisName(channel) ?? channel : "";
  if (!axis || axis === MAIN_AXIS) return script;
  const channels = { [axis]: { actions: script.actions }, ...script.channels };
  return { ...rest, actions: [], channels };
}
