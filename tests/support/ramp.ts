/** A simulated motor that moves in straight lines. Positions are from 0 to 100. */
export class Ramp {
  /** Every move that it was given. */
  readonly moves: { from: number; to: number; durationMs: number; speed: number; at: number }[] =
    [];
  #from: number;
  #to: number;
  #startedAt = 0;
  #durationMs = 0;

  readonly #now: () => number;

  constructor(position: number, now = () => performance.now()) {
    this.#now = now;
    this.#from = this.#to = position;
  }

  get position(): number {
    const share = Math.min(1, (this.#now() - this.#startedAt) / (this.#durationMs || 1e-9));
    return this.#from + (this.#to - this.#from) * share;
  }

  /** It replaces any move under way. */
  moveTo(to: number, durationMs: number): void {
    const from = this.position;
    [this.#from, this.#to, this.#startedAt, this.#durationMs] = [
      from,
      to,
      this.#now(),
      durationMs,
    ];
    this.moves.push({
      from,
      to,
      durationMs,
      speed: 1000 * Math.abs(to - from) / (durationMs || 1),
      at: this.#startedAt,
    });
  }

  hold(): void {
    this.#from = this.#to = this.position;
  }
}
