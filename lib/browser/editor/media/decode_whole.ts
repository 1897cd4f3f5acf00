import { MEGABYTE } from "../../../script/model/limits.ts";
import type { Stretch } from "./jobs.ts";
import { addToPeaks, PEAK_MS, type Peaks } from "./peaks.ts";

/** The browser holds the file and all of its sound in memory at once. */
const LARGEST = { bytes: 200 * MEGABYTE, lengthMs: 15 * 60_000 };
const SAMPLE_RATE = 22_050;

/**
 * For a browser without WebCodecs: decodes a small file in one go, and gives a reader of its peaks.
 * It throws for any other file.
 */
export async function decodeWhole(
  source: File | string,
  lengthMs: number,
): Promise<(stretch: Stretch) => Promise<Peaks>> {
  if (typeof source === "string" || source.size > LARGEST.bytes || lengthMs > LARGEST.lengthMs) {
    throw new Error("The file is too large to decode whole.");
  }
  const context = new OfflineAudioContext(1, 1, SAMPLE_RATE);
  const sound = await context.decodeAudioData(await source.arrayBuffer());
  const peaks = new Uint8Array(Math.ceil(1000 * sound.duration / PEAK_MS));
  for (let channel = 0; channel < sound.numberOfChannels; channel++) {
    addToPeaks(peaks, sound.getChannelData(channel), SAMPLE_RATE, 0);
  }
  return ({ startMs, endMs }) =>
    Promise.resolve(peaks.subarray(startMs / PEAK_MS, endMs / PEAK_MS));
}
