import { signal } from "@preact/signals";
import type { Media, MediaClock } from "../../playback/clock/media_clock.ts";
import type { Codecs } from "../../script/files/probe_media.ts";
import { type CodecProblem, codecProblem, codecsOf } from "./codec_problems.ts";
import { type LocalFile, withoutFolder } from "./local_file.ts";

export interface SubtitleFile {
  name: string;
  load(): Promise<Blob>;
}

/** A video or audio file for the player. */
export interface Video {
  /** Its file name. */
  name: string;
  /** A local file, which is never read into memory or sent anywhere; or an address on this server. */
  source: File | string;
  /** For an address. A local file is probed. */
  codecs?: Codecs;
  subtitles: readonly SubtitleFile[];
}

export function localVideo(file: File, subtitles: readonly LocalFile[] = []): Video {
  return {
    name: file.name,
    source: file,
    subtitles: subtitles.map(({ name, open }) => ({ name: withoutFolder(name), load: open })),
  };
}

/** The subtitles in the browser's language, or else those that name no language. */
function likeliestIndex(subtitles: readonly SubtitleFile[]): number {
  const names = subtitles.map(({ name }) => name.toLowerCase());
  const own = names.findIndex((name) => name.includes(`.${navigator.language.slice(0, 2)}.`));
  const shortest = Math.min(...names.map(({ length }) => length));
  return Math.max(0, own >= 0 ? own : names.findIndex(({ length }) => length === shortest));
}

/** The page's `<video>`, and what is in it. While it is empty, the clock follows `silence`. */
export class VideoSlot {
  readonly current = signal<Video | undefined>(undefined);
  /** What the browser leaves out of it without an error. */
  readonly codecProblem = signal<CodecProblem | undefined>(undefined);
  /** Which of its subtitle files is shown, and why that failed if it did. */
  readonly subtitleIndex = signal(0);
  readonly subtitleError = signal("");
  /** Called when a video that was to play turns out to have no picture. */
  onFailed?: () => void;
  readonly #media: MediaClock;
  readonly #silence: Media;
  #element?: HTMLVideoElement;

  constructor(media: MediaClock, silence: Media) {
    this.#media = media;
    this.#silence = silence;
  }

  useElement(element: HTMLVideoElement): void {
    this.#element = element;
    element.addEventListener("loadedmetadata", () => this.#checkCodecs(element));
  }

  /** Shows `video` from `startMs`, paused. Without one it lets go of the last. */
  open(video: Video | undefined, startMs = 0): void {
    this.#media.attach(this.#silence);
    const element = this.#element;
    if (element?.src) URL.revokeObjectURL(element.src);
    if (video && element) {
      const { source } = video;
      element.src = typeof source === "string" ? source : URL.createObjectURL(source);
      this.#media.attach(element);
    } else {
      element?.removeAttribute("src");
      element?.load();
    }
    this.subtitleIndex.value = likeliestIndex(video?.subtitles ?? []);
    this.current.value = video;
    this.codecProblem.value = undefined;
    this.#media.seek(startMs);
  }

  /** Without a picture the media waits for the verdict, so that no device moves behind a black box. */
  async #checkCodecs(element: HTMLVideoElement): Promise<void> {
    const video = this.current.value;
    if (!video) return;
    const release = element.videoWidth ? undefined : this.#media.hold();
    const codecs = video.source instanceof File ? await codecsOf(video.source) : video.codecs;
    if (codecs && video === this.current.value) {
      const problem = codecProblem(codecs, element);
      this.codecProblem.value = problem;
      if (problem?.missing === "picture" && this.#media.wantsToPlay) {
        this.#media.pause();
        this.onFailed?.();
      }
    }
    release?.();
  }
}
