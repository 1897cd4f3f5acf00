import { batch, computed, effect, signal } from "@preact/signals";
import { reportInvalidField } from "../dom/invalid_field.ts";
import { allActions } from "../../script/model/axes.ts";
import { getMarkers, type Markers } from "../../script/model/chapters.ts";
import { clamp } from "../../script/model/clamp.ts";
import { endOf } from "../../script/model/stats.ts";
import type { Funscript } from "../../script/model/types.ts";
import { frameLoop } from "../animation/frame_loop.ts";
import { prefersReducedMotion } from "../animation/reduced_motion.ts";
import { Timeline } from "../timeline/timeline.ts";
import { followJumps, gapJumps, loopJump } from "../../playback/clock/jumps.ts";
import { MediaClock } from "../../playback/clock/media_clock.ts";
import { SilentMedia } from "../../playback/clock/silent_media.ts";
import { applyAdjustments } from "../../playback/apply_adjustments.ts";
import { workerTimers } from "../../playback/timers/worker_timers.ts";
import { defaultsOf } from "../../script/options/options.ts";
import { type CodecProblem, codecProblem, codecsOf } from "./codec_problems.ts";
import { DeviceManager } from "../devices/device_manager.ts";
import {
  PREFERENCES,
  type Preferences,
  recallPreferences,
  rememberPreferences,
} from "./preferences.ts";
import { TIMER_WORKER } from "../worker_addresses.ts";

export const RATES: readonly number[] = [0.5, 0.75, 1, 1.25, 1.5, 2];
/** A shorter loop would spend all its time seeking. */
const SHORTEST_LOOP_MS = 500;

/** One player's state as signals, and what its controls do. It can be made on the server. */
export class Session {
  readonly script = signal<Funscript | undefined>(undefined);
  readonly markers = signal<Markers>({ chapters: [], bookmarks: [] });
  /** The names of the script's other axes. */
  readonly axes = signal<readonly string[]>([]);
  /** The local video or audio. Without one, the script plays on its own clock. */
  readonly file = signal<File | undefined>(undefined);
  /** What the browser leaves out of that file without an error. */
  readonly codecProblem = signal<CodecProblem | undefined>(undefined);
  readonly preferences = signal<Preferences>(defaultsOf(PREFERENCES));
  readonly devicePaused = signal(false);
  readonly loopsAll = signal(false);
  /** Point A, and then point B too. */
  readonly section = signal<{ startMs: number; endMs?: number } | undefined>(undefined);

  // These four mirror the media clock.
  readonly wantsToPlay = signal(false);
  readonly rate = signal(1);
  readonly durationMs = signal(0);
  readonly mediaFailed = signal(false);

  // Through text, so that a change to another preference does not send the script again.
  readonly #adjustments = computed(() => {
    const { min, max, invert, maxSpeed } = this.preferences.value;
    return JSON.stringify({ min, max, invert, maxSpeed: maxSpeed / this.rate.value });
  });
  /** The script as it is played and shown. */
  readonly adjusted = computed(() =>
    this.script.value && applyAdjustments(this.script.value, JSON.parse(this.#adjustments.value))
  );

  readonly timers = workerTimers(TIMER_WORKER);
  readonly #silence = new SilentMedia(this.timers);
  readonly media = new MediaClock(this.#silence);
  readonly devices = new DeviceManager(
    this.media,
    this.timers,
    () => this.preferences.peek().maxSpeed,
  );
  readonly timeline: Timeline;
  /** Called when the media ends and no loop is on. */
  onEnded?: () => void;
  /** Called when media that was to play turns out not to. */
  onFailed?: () => void;
  #releaseMedia?: () => void;
  #video?: HTMLVideoElement;

  constructor() {
    const { media } = this;
    this.timeline = new Timeline({
      timeMs: () => media.timeMs(),
      durationMs: () => media.durationMs,
      isPlaying: () => media.state === "playing",
      snapPoints: () => this.markers.value.chapters.map(({ startMs }) => startMs),
      reducedMotion: prefersReducedMotion,
      onGrab: () => this.#releaseMedia = media.hold(),
      onSettle: (timeMs) => {
        media.seek(timeMs);
        this.#releaseMedia?.();
      },
    });
  }

  /** Starts to run, in the browser. Gives a function that ends it. */
  start(): () => void {
    const { media, devices } = this;
    this.preferences.value = recallPreferences();
    // A page can tell the length before it has the script.
    const expectedMs = this.durationMs.value;
    const listeners = new AbortController();
    const on = (target: EventTarget | undefined, type: string, listener: () => void): void =>
      target?.addEventListener(type, listener, { signal: listeners.signal });
    const measureClocks = (): void => devices.each((sync) => sync.measureClock());
    on(globalThis, "pagehide", () => this.stop());
    on(globalThis, "online", measureClocks);
    on((navigator as { connection?: EventTarget }).connection, "typechange", measureClocks);
    frameLoop.add("timeline", (nowMs) => {
      const moving = this.timeline.step(nowMs);
      if (moving) frameLoop.wake();
      return moving;
    });

    const endings = [
      media.subscribe(this.#mirrorMedia),
      effect(() => {
        const script = this.script.value;
        this.#silence.duration =
          (script ? Math.max(...allActions(script).map(endOf)) : expectedMs) / 1000;
      }),
      effect(() =>
        devices.each((sync, connected) => {
          sync.setScript(this.adjusted.value);
          sync.setOffset(this.preferences.value.offsetMs + connected.offsetMs.value);
          sync.setPaused(this.devicePaused.value);
          if (this.devicePaused.value && connected.device.manual?.isOn) sync.stop();
        })
      ),
      effect(() => {
        const { startMs = 0, endMs } = this.section.value ?? {};
        const script = this.preferences.value.skipGaps && this.script.value;
        const jumps = endMs ? [loopJump(startMs, endMs)] : script ? gapJumps(script) : [];
        return followJumps(media, this.timers, jumps);
      }),
    ];
    return () => {
      this.stop();
      devices.each((_sync, connected) => devices.disconnect(connected));
      listeners.abort();
      frameLoop.remove("timeline");
      for (const end of endings) end();
    };
  }

  /** Plays `script` from now on, without a break in the media. */
  setScript(script: Funscript | undefined): void {
    batch(() => {
      this.script.value = script;
      this.axes.value = Object.keys(script?.channels ?? {});
      this.markers.value = getMarkers(script ?? { actions: [] });
    });
  }

  /** Takes the element that shows local files. */
  useVideo(video: HTMLVideoElement): void {
    this.#video = video;
    video.addEventListener("loadedmetadata", () => this.#checkCodecs(video));
  }

  /** The length of the media once it has loaded; 0 when it does not. */
  knownDurationMs(): Promise<number> {
    const { media } = this;
    return new Promise((resolve) => {
      const check = (): void => {
        if (!media.durationMs && media.state !== "error") return;
        unsubscribe();
        resolve(media.durationMs);
      };
      const unsubscribe = media.subscribe(check);
      check();
    });
  }

  /** Without a picture the media waits for the verdict, so that no device moves behind a black box. */
  async #checkCodecs(video: HTMLVideoElement): Promise<void> {
    const file = this.file.value;
    if (!file) return;
    const release = video.videoWidth ? undefined : this.media.hold();
    const problem = codecProblem(await codecsOf(file), video);
    if (file === this.file.value) {
      this.codecProblem.value = problem;
      if (problem?.missing === "picture" && this.media.wantsToPlay) {
        this.media.pause();
        this.onFailed?.();
      }
    }
    release?.();
  }

  /** Follows a local video or audio file from `startMs`, or the script's own clock without one. */
  openFile(file: File | undefined, startMs = 0): void {
    const video = this.#video!;
    this.media.attach(this.#silence);
    URL.revokeObjectURL(video.src);
    if (file) {
      video.src = URL.createObjectURL(file);
      this.media.attach(video);
    } else {
      video.removeAttribute("src");
      video.load();
    }
    this.file.value = file;
    this.codecProblem.value = undefined;
    this.section.value = undefined;
    this.media.seek(startMs);
  }

  /** Pressing Play is the deliberate action that a halted device waits for. */
  togglePlay(): void {
    if (!this.media.wantsToPlay && reportInvalidField()) return;
    if (!this.media.wantsToPlay) this.devices.each((sync) => sync.resume());
    this.toggleMedia();
  }

  /** Leaves a halted device halted: a click on the video may be half of a double-click. */
  toggleMedia(): void {
    if (this.media.wantsToPlay) this.media.pause();
    else if (!reportInvalidField()) this.media.play();
  }

  /** Stops the media and every device, whatever they are thought to be doing. */
  stop(): void {
    this.media.pause();
    this.devices.each((sync) => sync.stop());
  }

  skip(byMs: number): void {
    this.media.seek(this.media.timeMs() + byMs);
  }

  /** Goes to the next chapter or bookmark, or the previous one. */
  skipToMarker(direction: 1 | -1): void {
    const { chapters, bookmarks } = this.markers.value;
    const nowMs = this.media.timeMs();
    const times = [0, ...chapters.map((c) => c.startMs), ...bookmarks.map((b) => b.atMs)];
    // Going back skips a marker that was only just passed, so that it can be pressed repeatedly.
    const target = direction > 0
      ? Math.min(...times.filter((at) => at > nowMs + 50))
      : Math.max(0, ...times.filter((at) => at < nowMs - 2000));
    if (Number.isFinite(target)) this.media.seek(target);
  }

  stepRate(direction: 1 | -1): void {
    const index = RATES.findLastIndex((rate) => rate <= this.media.rate) + direction;
    this.media.setRate(RATES[clamp(index, 0, RATES.length - 1)]);
  }

  /** Sets point A, then point B, then clears both. */
  markSection(): void {
    const section = this.section.value;
    const nowMs = this.media.timeMs();
    if (!section) this.section.value = { startMs: nowMs };
    else if (section.endMs) this.section.value = undefined;
    else {
      const startMs = Math.min(section.startMs, nowMs);
      const endMs = Math.max(section.startMs, nowMs, startMs + SHORTEST_LOOP_MS);
      this.section.value = { startMs, endMs };
    }
  }

  prefer(changes: Partial<Preferences>): void {
    const next = { ...this.preferences.value, ...changes };
    // One end stops at the other, so that moving it never widens a limit that was set on purpose.
    if ("min" in changes) next.min = Math.min(next.min, next.max);
    else next.max = Math.max(next.min, next.max);
    next.offsetMs = clamp(next.offsetMs, PREFERENCES.offsetMs.min, PREFERENCES.offsetMs.max);
    rememberPreferences(this.preferences.value = next);
  }

  #lastState = this.media.state;
  readonly #mirrorMedia = (): void => {
    const { media } = this;
    const justEnded = media.state === "ended" && this.#lastState !== "ended";
    const justFailed = media.state === "error" && this.#lastState !== "error";
    const wasWanted = this.wantsToPlay.peek();
    this.#lastState = media.state;
    batch(() => {
      this.wantsToPlay.value = media.wantsToPlay;
      this.rate.value = media.rate;
      this.durationMs.value = media.durationMs;
      this.mediaFailed.value = media.state === "error";
    });
    frameLoop.wake();
    if (justFailed && wasWanted) this.onFailed?.();
    if (!justEnded) return;
    const section = this.section.peek();
    if (!section?.endMs && !this.loopsAll.peek()) return this.onEnded?.();
    media.seek(section?.endMs ? section.startMs : 0);
    media.play();
  };
}
