import type { Stretch } from "./jobs.ts";

interface PieceOptions<T> {
  pieceMs: number;
  /** How far from the focus pieces are read. */
  reachMs: number;
  read(stretch: Stretch): Promise<T>;
  onRead(): void;
  /** After this, nothing more is read. */
  onFailure(error: unknown): void;
}

/** Something about a long file that is read a piece at a time, the nearest to a focus first. */
export class Pieces<T> {
  readonly #options: PieceOptions<T>;
  readonly #pieces = new Map<number, T>();
  #focusMs = 0;
  #isReading = false;

  constructor(options: PieceOptions<T>) {
    this.#options = options;
  }

  /** The piece that `timeMs` is in, if it has been read. */
  at(timeMs: number): T | undefined {
    return this.#pieces.get(Math.floor(Math.max(0, timeMs) / this.#options.pieceMs));
  }

  focusOn(timeMs: number): void {
    this.#focusMs = Math.max(0, timeMs);
    if (!this.#isReading) this.#readMissing().catch(this.#options.onFailure);
  }

  async #readMissing(): Promise<void> {
    const { pieceMs, read, onRead } = this.#options;
    this.#isReading = true;
    for (let index = this.#nearestMissing(); index >= 0; index = this.#nearestMissing()) {
      const startMs = index * pieceMs;
      this.#pieces.set(index, await read({ startMs, endMs: startMs + pieceMs }));
      onRead();
    }
    this.#isReading = false;
  }

  #nearestMissing(): number {
    const { pieceMs, reachMs } = this.#options;
    const focus = Math.floor(this.#focusMs / pieceMs);
    const nearerSide = this.#focusMs % pieceMs < pieceMs / 2 ? -1 : 1;
    for (let distance = 0; distance * pieceMs <= reachMs; distance++) {
      for (const index of [focus + nearerSide * distance, focus - nearerSide * distance]) {
        if (index >= 0 && !this.#pieces.has(index)) return index;
      }
    }
    return -1;
  }
}
