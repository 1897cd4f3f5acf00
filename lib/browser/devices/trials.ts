import type { Funscript } from "../../script/model/types.ts";

/** Three slow, short strokes about the middle. */
export const TEST_STROKE: Funscript = {
  actions: [[0, 50], [600, 50], [1000, 70], [1800, 30], [2600, 70], [3000, 50], [3400, 50]]
    .map(([at, pos]) => ({ at, pos })),
};

const BEATS = 120;
const BEAT_MS = 1000;
const STROKE_MS = 200;
const SAMPLES_PER_SECOND = 8000;
const CLICK_SAMPLES = 200;

/** A quick stroke that lands at the bottom on every click. */
export const METRONOME: Funscript = {
  actions: Array.from({ length: BEATS }, (_, beat) => [
    { at: beat * BEAT_MS, pos: 30 },
    { at: (beat + 1) * BEAT_MS - STROKE_MS, pos: 70 },
  ]).flat(),
};

/** The clicks as a WAV file, so that they take the same way to the ear as a video's sound. */
export function metronomeSound(): File {
  const samples = Uint8Array.from(
    { length: BEATS * BEAT_MS * SAMPLES_PER_SECOND / 1000 },
    (_, i) => {
      const since = i % (BEAT_MS * SAMPLES_PER_SECOND / 1000);
      return 128 +
        (since < CLICK_SAMPLES ? 100 * Math.sin(since) * (1 - since / CLICK_SAMPLES) : 0);
    },
  );
  const words = (...values: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(values);
  // Uncompressed with one channel (0x10001), and one byte to a sample of 8 bits (0x80001).
  const format = words(16, 0x10001, SAMPLES_PER_SECOND, SAMPLES_PER_SECOND, 0x80001);
  const parts = [
    "RIFF",
    words(36 + samples.length),
    "WAVEfmt ",
    format,
    "data",
    words(samples.length),
    samples,
  ];
  return new File(parts, "metronome.wav", { type: "audio/wav" });
}
