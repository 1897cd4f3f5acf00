/** The time that one peak stands for. */
export const PEAK_MS = 5;

/** The loudest sample in each `PEAK_MS` of a stretch of sound, from 0 to 255. */
export type Peaks = Uint8Array;

/** Takes `samples` into `peaks`. The first of them is `offsetMs` after the start of the stretch. */
export function addToPeaks(
  peaks: Peaks,
  samples: Float32Array,
  sampleRate: number,
  offsetMs: number,
): void {
  for (let i = 0; i < samples.length; i++) {
    const index = Math.floor((offsetMs + 1000 * i / sampleRate) / PEAK_MS);
    const level = Math.min(255, 255 * Math.abs(samples[i]));
    if (index >= 0 && index < peaks.length && level > peaks[index]) peaks[index] = level;
  }
}
