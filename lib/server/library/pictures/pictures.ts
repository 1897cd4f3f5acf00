import { Semaphore } from "../../work/semaphore.ts";
import { locationOf, type StoredVideo } from "../model.ts";
import { inputOf, ONE_JPEG, runFfmpeg } from "./ffmpeg.ts";
import { type PictureBytes, PictureCache, type PictureKey, versionOf } from "./picture_cache.ts";

/** One frame of an 8K video takes ffmpeg some hundred megabytes. */
const AT_ONCE = 2;
const MAX_WAITING = 256;
/** Past most openings. */
const POSTER_SHARE = 0.2;
const COVER = "scale=640:360:force_original_aspect_ratio=increase,crop=640:360";

/** Makes pictures with ffmpeg when they are first wanted, and keeps them. */
export class Pictures {
  hasFfmpeg = false;
  readonly cache: PictureCache;
  readonly #closing: AbortSignal;
  readonly #turns = new Semaphore(AT_ONCE, MAX_WAITING);
  /** The paths in the cache of those that ffmpeg could not make. A restart tries them again. */
  readonly #failed = new Set<string>();

  constructor(dataDir: string, closing: AbortSignal) {
    this.cache = new PictureCache(dataDir);
    this.#closing = closing;
  }

  async prepare(): Promise<void> {
    this.hasFfmpeg = await runFfmpeg(["-version"], this.#closing) !== undefined;
  }

  /** Whether it is worth asking for a video's `frame`. */
  mayHaveFrame(video: StoredVideo): boolean {
    const isSoundOnly = video.facts?.codecs?.video.length === 0;
    const hasFailed = this.#failed.size > 0 && this.#failed.has(this.cache.pathOf(frameKey(video)));
    return this.hasFfmpeg && video.status === "present" && !isSoundOnly && !hasFailed;
  }

  /** A frame of a video, as a JPEG. */
  frame(video: StoredVideo): Promise<PictureBytes | undefined> {
    const { durationMs = 0, width = 0, height = 0 } = video.facts ?? {};
    // Of a VR video with both eyes side by side, one is enough.
    const oneEye = width >= 2880 && width === 2 * height ? "crop=iw/2:ih:0:0," : "";
    const argumentsAt = (seconds: number): string[] => [
      // Decoding key frames alone is several times as fast.
      ...["-skip_frame", "nokey", "-noaccurate_seek", "-ss", seconds.toFixed(3), "-threads", "1"],
      ...inputOf(locationOf(video)),
      ...["-an", "-vf", `${oneEye}scale='min(640,iw*sar)':'ow/dar',setsar=1`, "-vsync", "0"],
      ...ONE_JPEG,
    ];
    const seconds = durationMs ? POSTER_SHARE * durationMs / 1000 : 60;
    // After the last key frame, ffmpeg ends well and writes nothing.
    return this.#made(frameKey(video), [argumentsAt(seconds), argumentsAt(0)]);
  }

  /** A JPEG of the picture at `poster`, or of a dark ground, with the one at `heatmap` along its foot. */
  cover(key: PictureKey, poster?: string, heatmap?: string): Promise<PictureBytes | undefined> {
    const ground = poster ? inputOf(poster) : ["-f", "lavfi", "-i", "color=0x111215:640x360"];
    const strip = "drawbox=0:ih-64:iw:64:black@0.7:fill[ground];[1]scale=640:56[strip];" +
      "[ground][strip]overlay=0:H-60";
    const filters = heatmap
      ? [...inputOf(heatmap), "-filter_complex", `[0]${COVER},${strip}`]
      : ["-vf", COVER];
    return this.#made(key, [[...ground, ...filters, ...ONE_JPEG]]);
  }

  async forget(videos: readonly StoredVideo[]): Promise<void> {
    for (const { id } of videos) await this.cache.remove(id);
  }

  /** The kept picture, or else that of the first of `attempts` that gives one. */
  async #made(key: PictureKey, attempts: string[][]): Promise<PictureBytes | undefined> {
    const path = this.cache.pathOf(key);
    const kept = await this.cache.read(key);
    if (kept || !this.hasFfmpeg || this.#failed.has(path)) return kept;
    const leave = await this.#turns.enter();
    try {
      // Another request may have made it during the wait.
      let bytes = await this.cache.read(key);
      if (bytes) return bytes;
      for (const args of attempts) bytes ??= await runFfmpeg(args, this.#closing);
      if (bytes) await this.cache.write(key, bytes);
      else this.#failed.add(path);
      return bytes;
    } finally {
      leave();
    }
  }
}

export function frameKey({ id, sizeBytes, modifiedAt }: StoredVideo): PictureKey {
  return { videoId: id, kind: "poster", version: versionOf(sizeBytes, modifiedAt) };
}
