import {
  ALL_FORMATS,
  AudioSampleSink,
  BlobSource,
  EncodedPacketSink,
  Input,
  UrlSource,
} from "mediabunny";
import { addToPeaks, PEAK_MS, type Peaks } from "./peaks.ts";

export interface Stretch {
  startMs: number;
  endMs: number;
}

/** Frames are stored in the order of decoding, which strays from that of showing by this many. */
const REORDERED_FRAMES = 32;
/** A decoder needs a run-up before its sound is right. */
const RUN_UP_MS = 100;

let input: Input;

/** What a worker does with one video. Each job reads only the part of the file that it needs. */
export const MEDIA_JOBS = {
  /** Takes a local file, or a whole address. */
  async open(source: File | string): Promise<{ hasPicture: boolean; sound: Sound }> {
    input = new Input({
      source: typeof source === "string" ? new UrlSource(source) : new BlobSource(source),
      formats: ALL_FORMATS,
    });
    const audio = await input.getPrimaryAudioTrack();
    const sound = !audio ? "none" : await audio.canDecode() ? "readable" : "unreadable";
    return { hasPicture: !!await input.getPrimaryVideoTrack(), sound };
  },

  /** When each frame of a stretch starts, in order, with at least one more on either side. */
  async frameTimes({ startMs, endMs }: Stretch): Promise<Int32Array> {
    const sink = new EncodedPacketSink((await input.getPrimaryVideoTrack())!);
    const options = { metadataOnly: true };
    const first = await sink.getKeyPacket((startMs - 1) / 1000, options) ?? undefined;
    const times = new Set<number>();
    let pastEnd = 0;
    for await (const { timestamp } of sink.packets(first, undefined, options)) {
      const timeMs = Math.max(0, Math.round(1000 * timestamp));
      times.add(timeMs);
      if (timeMs > endMs) pastEnd++;
      if (pastEnd > REORDERED_FRAMES) break;
    }
    return Int32Array.from(times).sort();
  },

  /** Each sample is placed by its own time, so the waveform cannot drift from the sound. */
  async peaks({ startMs, endMs }: Stretch): Promise<Peaks> {
    const sink = new AudioSampleSink((await input.getPrimaryAudioTrack())!);
    const peaks = new Uint8Array((endMs - startMs) / PEAK_MS);
    for await (const sample of sink.samples((startMs - RUN_UP_MS) / 1000, endMs / 1000)) {
      const samples = new Float32Array(sample.numberOfFrames);
      for (let planeIndex = 0; planeIndex < sample.numberOfChannels; planeIndex++) {
        sample.copyTo(samples, { planeIndex, format: "f32-planar" });
        addToPeaks(peaks, samples, sample.sampleRate, 1000 * sample.timestamp - startMs);
      }
      sample.close();
    }
    return peaks;
  },
};

type Sound = "none" | "readable" | "unreadable";
