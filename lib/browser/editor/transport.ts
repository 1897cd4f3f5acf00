import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { followJumps, loopJump } from "../../playback/clock/jumps.ts";
import { MediaClock } from "../../playback/clock/media_clock.ts";
import { SilentMedia } from "../../playback/clock/silent_media.ts";
import type { Grid } from "../../script/editing/grid.ts";
import { frameLoop } from "../animation/frame_loop.ts";
import { reportInvalidField } from "../dom/invalid_field.ts";
import { SHORTEST_LOOP_MS } from "../player/loops.ts";
import { type Video, VideoSlot } from "../player/video_slot.ts";
import { Playback } from "../shell/playback.ts";
import { resumeDevices } from "../shell/shell.ts";
import { timers } from "../shell/timers.ts";
import { ASSUMED_FRAMES } from "./media/frame_grid.ts";
import type { Stretch } from "./media/jobs.ts";
import { MediaReader } from "./media/media_reader.ts";
import { Playhead } from "./playhead.ts";

export const RATES: readonly number[] = [0.1, 0.25, 0.5, 0.75, 1, 1.5, 2];
/** Without a video, time runs in whole minutes to at least half of one after the script's end. */
const MINUTE_MS = 60_000;
/** A loop turns this long before the media's end, where it would stop. */
const END_MARGIN_MS = 100;

/** The editor's time: its video if it has one, the playhead on real frames, and a loop. */
export class Transport extends Playback {
  readonly video: VideoSlot;
  readonly playhead: Playhead;
  readonly loop = signal<Stretch | undefined>(undefined);
  /** What cannot be read from the video. */
  readonly readingProblem = signal("");
  /** 0 without a video, and until it has loaded. */
  readonly videoMs: ReadonlySignal<number>;
  /** How far the timeline goes. */
  readonly lengthMs: ReadonlySignal<number>;
  reader?: MediaReader;
  readonly #silence: SilentMedia;
  #element?: HTMLVideoElement;
  /** Commands that wait for the frames around the playhead to be read, in order. */
  #waiting: (() => void)[] = [];

  constructor(scriptMs: ReadonlySignal<number>) {
    const silence = new SilentMedia(timers);
    super(new MediaClock(silence));
    this.#silence = silence;
    this.video = new VideoSlot(this.media, silence);
    this.playhead = new Playhead(this.media, {
      isShown: () => !!this.video.current.peek(),
      isSeeking: () => !!this.#element?.seeking,
      frames: () => this.frames,
      knowsFrames: (timeMs) => this.#knowsFrames(timeMs),
    });
    this.videoMs = computed(() => this.video.current.value ? this.durationMs.value : 0);
    this.lengthMs = computed(() =>
      this.videoMs.value
        ? Math.max(this.videoMs.value, scriptMs.value)
        : MINUTE_MS * Math.ceil(scriptMs.value / MINUTE_MS + 0.5)
    );
  }

  get frames(): Grid {
    return this.reader?.frames ?? ASSUMED_FRAMES;
  }

  /** Where an edit goes: the playhead, or while playing the start of the frame that is shown. */
  frameMs(): number {
    return this.playhead.restMs.peek() ?? this.frames.floor(Math.round(this.media.timeMs()));
  }

  goTo(timeMs: number): void {
    this.playhead.goTo(timeMs);
    frameLoop.wake();
  }

  /** Runs `command` once the frames around the playhead are known, which is mostly at once. */
  withFrames(command: () => void): void {
    this.#waiting.push(command);
    this.#runWaiting();
  }

  useElement(element: HTMLVideoElement): void {
    this.#element = element;
    this.video.useElement(element);
    element.addEventListener("loadedmetadata", () => this.#showAgain());
  }

  /** Starts to run, in the browser. Gives a function that ends it. */
  start(): () => void {
    const endings = [
      this.lend(),
      this.media.subscribe(() => this.#onMediaChange()),
      effect(() => void (this.#silence.duration = this.lengthMs.value / 1000)),
      effect(() => {
        const loop = this.loop.value;
        if (!loop) return;
        const endMs = Math.min(loop.endMs, this.durationMs.value - END_MARGIN_MS);
        if (endMs > loop.startMs) {
          return followJumps(this.media, timers, [loopJump(loop.startMs, endMs)]);
        }
      }),
    ];
    return () => {
      for (const end of endings) end();
      this.#waiting = [];
      this.reader?.close();
      this.video.open(undefined);
    };
  }

  openVideo(video: Omit<Video, "subtitles"> | undefined): void {
    const timeMs = this.frameMs();
    this.reader?.close();
    this.readingProblem.value = "";
    this.reader = video && new MediaReader(absolute(video.source), {
      lengthMs: () => this.#knownVideoMs(),
      onRead: () => {
        this.playhead.show();
        this.#runWaiting();
        frameLoop.wake();
      },
      onProblem: (message) => this.readingProblem.value ||= message,
    });
    this.video.open(video && { ...video, subtitles: [] }, timeMs);
    this.playhead.forgetPicture();
    this.playhead.goToFrame(timeMs);
  }

  /** Starts the media, but leaves a halted device halted. Gives whether it could. */
  play(): boolean {
    if (this.video.codecProblem.value?.missing === "picture" || reportInvalidField()) return false;
    if (this.isOutsideLoop()) this.goTo(this.loop.value!.startMs);
    this.media.play();
    return true;
  }

  /** Whether there is a loop, and the playhead is not in it. */
  isOutsideLoop(): boolean {
    const loop = this.loop.value;
    const timeMs = this.playhead.timeMs;
    return !!loop && (timeMs < loop.startMs || timeMs >= loop.endMs);
  }

  /** Pressing Play is the deliberate action that a halted device waits for. */
  togglePlay(): void {
    if (this.media.wantsToPlay) this.media.pause();
    else if (this.play()) resumeDevices();
  }

  setLoop({ startMs, endMs }: Stretch): void {
    const from = Math.max(0, startMs);
    this.loop.value = { startMs: from, endMs: Math.max(endMs, from + SHORTEST_LOOP_MS) };
  }

  stepRate(direction: 1 | -1): void {
    const index = RATES.findLastIndex((rate) => rate <= this.media.rate);
    this.media.setRate(RATES[index + direction] ?? this.media.rate);
  }

  #onMediaChange(): void {
    this.playhead.followMedia();
    frameLoop.wake();
  }

  #showAgain(): void {
    this.playhead.forgetPicture();
    this.playhead.show();
  }

  #knowsFrames(timeMs: number): boolean {
    this.reader?.focusOn(timeMs);
    return this.reader?.knowsFrames(timeMs) ?? true;
  }

  #runWaiting(): void {
    while (this.#waiting.length && this.#knowsFrames(this.playhead.timeMs)) {
      this.#waiting.shift()!();
    }
  }

  #knownVideoMs(): Promise<number> {
    return new Promise((resolve) => {
      if (this.media.durationMs) return resolve(this.media.durationMs);
      this.#element!.addEventListener("loadedmetadata", () => resolve(this.media.durationMs), {
        once: true,
      });
    });
  }
}

/** A worker would take an address to be relative to its own. */
function absolute(source: File | string): File | string {
  return typeof source === "string" ? new URL(source, location.href).href : source;
}
