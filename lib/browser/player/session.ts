import { computed, effect, type ReadonlySignal } from "@preact/signals";
import type { MediaState } from "../../playback/clock/clock.ts";
import { MediaClock } from "../../playback/clock/media_clock.ts";
import { SilentMedia } from "../../playback/clock/silent_media.ts";
import { allActions } from "../../script/model/axes.ts";
import { getMarkers, type Markers } from "../../script/model/chapters.ts";
import { clamp } from "../../script/model/clamp.ts";
import { endOf } from "../../script/model/stats.ts";
import { frameLoop } from "../animation/frame_loop.ts";
import { prefersReducedMotion } from "../animation/reduced_motion.ts";
import { reportInvalidField } from "../dom/invalid_field.ts";
import { Playback } from "../shell/playback.ts";
import { resumeDevices } from "../shell/shell.ts";
import { timers } from "../shell/timers.ts";
import { runTimeline } from "../timeline/run_timeline.ts";
import { Timeline } from "../timeline/timeline.ts";
import { Loops } from "./loops.ts";
import { type ScriptChoice, ScriptSelection } from "./script_selection.ts";
import { keepPosition, type VideoMemoryStore } from "./video_memory.ts";
import { type Video, VideoSlot } from "./video_slot.ts";

/** How far a video's own offset goes, either way. */
export const MOST_DELAY_MS = 600_000;

/** What the server can tell of a script before the browser has it. */
export interface Outline {
  durationMs: number;
  markers: Markers;
  /** The names of the axes besides the main one. */
  axes: readonly string[];
}

/** One thing to play: a video with its scripts, or either alone. */
export interface PlayerItem {
  video?: Video;
  /** The default comes first. */
  scripts: readonly ScriptChoice[];
  memory?: VideoMemoryStore;
  /** In place of the remembered position. */
  startMs?: number;
  /** It follows another without a pause, so a preset that is on stays on. */
  playsOn?: boolean;
}

const NO_OUTLINE: Outline = { durationMs: 0, markers: { chapters: [], bookmarks: [] }, axes: [] };

/** One player on one page: its video, its script and its loops. It can be made on the server. */
export class Session extends Playback {
  readonly video: VideoSlot;
  readonly scripts = new ScriptSelection(this, (changes) => this.#memory?.remember(changes));
  readonly loops = new Loops(this);
  readonly timeline: Timeline;
  readonly markers: ReadonlySignal<Markers>;
  readonly axes: ReadonlySignal<readonly string[]>;
  /** Called when the media ends and no loop is on. */
  onEnded?: () => void;
  /** Called when media that was to play turns out not to. */
  onFailed?: () => void;
  readonly #silence: SilentMedia;
  readonly #outline: Outline;
  #memory?: VideoMemoryStore;
  #stopKeepingPosition?: () => void;
  #lastState: MediaState = "paused";

  constructor(outline: Outline = NO_OUTLINE) {
    const silence = new SilentMedia(timers);
    const media = new MediaClock(silence);
    super(media);
    this.#silence = silence;
    this.#outline = outline;
    this.durationMs.value = outline.durationMs;
    this.video = new VideoSlot(media, silence);
    this.video.onFailed = () => this.onFailed?.();
    this.markers = computed(() =>
      this.delayed.value ? getMarkers(this.delayed.value) : outline.markers
    );
    this.axes = computed(() =>
      this.delayed.value ? Object.keys(this.delayed.value.channels ?? {}) : outline.axes
    );
    let releaseMedia: (() => void) | undefined;
    this.timeline = new Timeline({
      timeMs: () => media.timeMs(),
      durationMs: () => media.durationMs,
      isPlaying: () => media.state === "playing",
      snapPoints: () => this.markers.value.chapters.map(({ startMs }) => startMs),
      reducedMotion: prefersReducedMotion,
      onGrab: () => releaseMedia = media.hold(),
      onSettle: (timeMs) => {
        media.seek(timeMs);
        releaseMedia?.();
      },
    });
  }

  /** Starts to run, in the browser. Gives a function that ends it and releases all that it holds. */
  start(): () => void {
    const endings = [
      // This one comes first, because it needs to know what was wanted before the change.
      this.media.subscribe(() => this.#onMediaChange()),
      this.lend(),
      runTimeline(this.timeline),
      this.loops.start(),
      effect(() => {
        const script = this.delayed.value;
        const ends = script ? allActions(script).map(endOf) : [this.#outline.durationMs];
        this.#silence.duration = Math.max(...ends) / 1000;
      }),
    ];
    return () => {
      this.stopKeepingPosition();
      for (const end of endings) end();
      this.scripts.cancel();
      this.video.open(undefined);
    };
  }

  /** Opens `item`, paused where it was left, with the script and the offset that it had. */
  open({ video, scripts, memory, startMs, playsOn }: PlayerItem): void {
    this.stopKeepingPosition();
    this.#memory = undefined;
    const remembered = memory?.recall() ?? {};
    const delayMs = Number(remembered.offsetMs) || 0;
    const isSameScript = scripts.length === 1 && scripts[0] === this.scripts.chosen.value;
    if (!isSameScript) this.script.value = undefined;
    this.scriptDelayMs.value = clamp(delayMs, -MOST_DELAY_MS, MOST_DELAY_MS);
    this.loops.section.value = undefined;
    this.video.open(video, startMs ?? (Number(remembered.positionMs) || 0));
    const keepsPreset = playsOn && this.#hasPreset;
    this.scripts.offer(scripts, keepsPreset ? { ...remembered, preset: undefined } : remembered);
    this.#memory = memory;
    this.#stopKeepingPosition = memory && keepPosition(this.media, memory);
  }

  /** Saves the open video's position once more, and then no longer. */
  stopKeepingPosition(): void {
    this.#stopKeepingPosition?.();
    this.#stopKeepingPosition = undefined;
  }

  setScriptDelay(delayMs: number): void {
    this.scriptDelayMs.value = delayMs;
    this.#memory?.remember({ offsetMs: delayMs });
  }

  /** Pressing Play is the deliberate action that a halted device waits for. */
  togglePlay(): void {
    const starts = !this.media.wantsToPlay;
    this.toggleMedia();
    if (starts && this.media.wantsToPlay) resumeDevices();
  }

  /** Leaves a halted device halted: a click on the video may be half of a double-click. */
  toggleMedia(): void {
    const hasPicture = this.video.codecProblem.value?.missing !== "picture";
    if (this.media.wantsToPlay) this.media.pause();
    else if (hasPicture && !reportInvalidField()) this.media.play();
  }

  get #hasPreset(): boolean {
    return this.scripts.version.value.steps.length > 0;
  }

  /** A preset that was carried over from another video belongs to this one once it has played. */
  #rememberPreset(): void {
    const preset = this.scripts.version.value.label;
    if (this.#hasPreset && this.#memory?.recall().preset !== preset) {
      this.#memory?.remember({ preset });
    }
  }

  #onMediaChange(): void {
    const { state } = this.media;
    const isNew = state !== this.#lastState;
    this.#lastState = state;
    frameLoop.wake();
    if (isNew && state === "error" && this.wantsToPlay.peek()) this.onFailed?.();
    if (isNew && state === "playing") this.#rememberPreset();
    if (!isNew || state !== "ended") return;
    const restartMs = this.loops.restartMs();
    if (restartMs === undefined) return this.onEnded?.();
    this.media.seek(restartMs);
    this.media.play();
  }
}
