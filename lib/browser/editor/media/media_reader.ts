import type { Grid } from "../../../script/editing/grid.ts";
import { JobWorker } from "../../../workers/job_worker.ts";
import { MEDIA_WORKER } from "../../worker_addresses.ts";
import { decodeWhole } from "./decode_whole.ts";
import { frameGrid } from "./frame_grid.ts";
import type { MEDIA_JOBS, Stretch } from "./jobs.ts";
import { PEAK_MS, type Peaks } from "./peaks.ts";
import { Pieces } from "./pieces.ts";

const FRAMES = { pieceMs: 20_000, reachMs: 60_000 };
/** It reaches further than the timeline can show. */
const SOUND = { pieceMs: 5000, reachMs: 180_000 };
/** One command goes no further than this from the playhead. */
const STEP_REACH_MS = 3000;

const NO_FRAMES = "The frames of this video cannot be read, so a step is a thirtieth of a second.";
const NO_WAVEFORM = "There is no waveform, because this browser cannot read the sound in " +
  "pieces. That takes a recent browser, a common sound format, and https or localhost.";

interface ReaderHost {
  /** Resolves with the length of the video, once that is known. */
  lengthMs(): Promise<number>;
  /** More is known. */
  onRead(): void;
  onProblem(message: string): void;
}

/** Reads a video's frame times and sound around the playhead, each in a worker of its own. */
export class MediaReader {
  readonly frames: Grid = frameGrid((timeMs) => this.#frameTimes?.at(timeMs));
  /** The highest peak so far, which the waveform is scaled to. */
  loudest = 0;
  readonly #host: ReaderHost;
  readonly #frameWorker = startWorker();
  readonly #soundWorker = startWorker();
  #frameTimes?: Pieces<Int32Array>;
  #peaks?: Pieces<Peaks>;
  #isOpening = true;
  #isClosed = false;
  #focusMs = 0;

  constructor(source: File | string, host: ReaderHost) {
    this.#host = host;
    this.#openFrames(source).catch(() => this.#giveUpFrames());
    this.#openSound(source).catch(() => this.#report(NO_WAVEFORM));
  }

  focusOn(timeMs: number): void {
    if (this.#isClosed) return;
    this.#focusMs = timeMs;
    this.#frameTimes?.focusOn(timeMs);
    this.#peaks?.focusOn(timeMs);
  }

  /** Whether `frames` is as good around `timeMs` as it will get. */
  knowsFrames(timeMs: number): boolean {
    const pieces = this.#frameTimes;
    if (!pieces) return !this.#isOpening;
    return !!pieces.at(timeMs - STEP_REACH_MS) && !!pieces.at(timeMs + STEP_REACH_MS);
  }

  /** The loudest sound in a stretch, from 0 to 255. What has not been read is silent. */
  peakBetween(startMs: number, endMs: number): number {
    let peak = 0;
    for (let atMs = Math.max(0, startMs - startMs % PEAK_MS); atMs < endMs; atMs += PEAK_MS) {
      peak = Math.max(peak, this.#peaks?.at(atMs)?.[atMs % SOUND.pieceMs / PEAK_MS] ?? 0);
    }
    return peak;
  }

  close(): void {
    this.#isClosed = true;
    this.#frameWorker.cancel();
    this.#soundWorker.cancel();
  }

  async #openFrames(source: File | string): Promise<void> {
    const { hasPicture } = await this.#frameWorker.run("open", source);
    this.#isOpening = false;
    if (!hasPicture) return this.#host.onRead();
    this.#frameTimes = new Pieces({
      ...FRAMES,
      read: (stretch) => this.#frameWorker.run("frameTimes", stretch),
      onRead: () => this.#host.onRead(),
      onFailure: () => this.#giveUpFrames(),
    });
    this.focusOn(this.#focusMs);
  }

  async #openSound(source: File | string): Promise<void> {
    const { sound } = await this.#soundWorker.run("open", source);
    if (sound !== "readable") this.#soundWorker.cancel();
    if (sound === "none") return;
    const readPeaks = sound === "readable"
      ? (stretch: Stretch) => this.#soundWorker.run("peaks", stretch)
      : await decodeWhole(source, await this.#host.lengthMs());
    this.#peaks = new Pieces({
      ...SOUND,
      read: async (stretch) => {
        const peaks = await readPeaks(stretch);
        this.loudest = Math.max(this.loudest, ...peaks);
        return peaks;
      },
      onRead: () => this.#host.onRead(),
      onFailure: () =>
        this.#report("A part of the sound cannot be read, so the waveform has gaps."),
    });
    this.focusOn(this.#focusMs);
  }

  #giveUpFrames(): void {
    this.#isOpening = false;
    this.#frameTimes = undefined;
    this.#report(NO_FRAMES);
  }

  #report(message: string): void {
    if (this.#isClosed) return;
    this.#host.onProblem(message);
    this.#host.onRead();
  }
}

function startWorker(): JobWorker<typeof MEDIA_JOBS> {
  return new JobWorker(() => new Worker(MEDIA_WORKER, { type: "module" }));
}
