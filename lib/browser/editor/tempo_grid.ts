import { computed, signal } from "@preact/signals";
import { evenGrid, type Tempo, tempoOfTaps } from "../../script/editing/grid.ts";
import { clamp } from "../../script/model/clamp.ts";

export const BPM = { min: 20, max: 400 };
/** A tap after a longer silence starts a new count. */
const LONGEST_BEAT_MS = 3000;

/** The optional grid of beats. */
export class TempoGrid {
  readonly isOn = signal(false);
  readonly tempo = signal<Tempo>({ bpm: 120, offsetMs: 0 });
  readonly linesPerBeat = signal(1);
  readonly beatMs = computed(() => 60_000 / this.tempo.value.bpm);
  /** Undefined while it is off. */
  readonly grid = computed(() =>
    this.isOn.value
      ? evenGrid(this.beatMs.value / this.linesPerBeat.value, this.tempo.value.offsetMs)
      : undefined
  );
  #tapsMs: number[] = [];

  /** Setting the tempo turns the grid on. */
  set(changes: Partial<Tempo>): void {
    this.tempo.value = { ...this.tempo.value, ...changes };
    this.isOn.value = true;
  }

  /** Takes a tap at `timeMs`. Only taps in the media's own time can tell where the beats are. */
  tap(timeMs: number, isMediaTime: boolean): void {
    const sinceMs = timeMs - (this.#tapsMs.at(-1) ?? -Infinity);
    this.#tapsMs = sinceMs > 0 && sinceMs < LONGEST_BEAT_MS ? [...this.#tapsMs, timeMs] : [timeMs];
    const tapped = tempoOfTaps(this.#tapsMs);
    if (!tapped) return;
    const bpm = clamp(Math.round(100 * tapped.bpm) / 100, BPM.min, BPM.max);
    const offsetMs = Math.max(0, Math.round(tapped.offsetMs));
    this.set(isMediaTime ? { bpm, offsetMs } : { bpm });
  }
}
