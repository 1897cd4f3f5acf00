// The search index lists scripts by their `seq`. One row holds a term's scripts within one block of
// numbers. The encoding is stored, so changing it takes a migration.

export const BLOCK_SIZE = 16_384;
const BLOCK_BYTES = BLOCK_SIZE / 8;

export function blockOf(seq: number): number {
  return Math.floor(seq / BLOCK_SIZE);
}

/** A set of whole numbers from 0, as one bit for each. */
export class SeqSet {
  /** Number `n` is bit `n % 8` of byte `n / 8`, counted from the lowest bit. */
  readonly bits: Uint8Array;
  /** The same memory, for what treats all bits alike. */
  readonly #words: Int32Array;

  constructor(readonly blocks = 1) {
    this.bits = new Uint8Array(blocks * BLOCK_BYTES);
    this.#words = new Int32Array(this.bits.buffer);
  }

  /** The numbers that all of `sets` have. */
  static commonTo(sets: readonly SeqSet[]): SeqSet {
    const common = new SeqSet(Math.min(...sets.map(({ blocks }) => blocks)));
    const words = common.#words.fill(-1);
    for (const set of sets) {
      const others = set.#words;
      for (let i = 0; i < words.length; i++) words[i] &= others[i];
    }
    return common;
  }

  get size(): number {
    const words = this.#words;
    let size = 0;
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]; word; word &= word - 1) size++;
    }
    return size;
  }

  add(seq: number): void {
    this.bits[seq >> 3] |= 1 << (seq & 7);
  }

  delete(seq: number): void {
    this.bits[seq >> 3] &= ~(1 << (seq & 7));
  }

  /** Up to `count` of the numbers, in `order`, starting past `after`. */
  take(count: number, order: "asc" | "desc" = "asc", after?: number): number[] {
    const end = 8 * this.bits.length;
    const step = order === "asc" ? 1 : -1;
    const start = step > 0 ? Math.max(after ?? -1, -1) : Math.min(after ?? end, end);
    const taken: number[] = [];
    for (let seq = start + step; seq >= 0 && seq < end && taken.length < count; seq += step) {
      if (!this.#words[seq >> 5]) seq = step > 0 ? seq | 31 : seq & ~31;
      else if (this.bits[seq >> 3] & (1 << (seq & 7))) taken.push(seq);
    }
    return taken;
  }

  /** Takes in what `encode` gave, as the numbers of an empty `block`. */
  load(stored: Uint8Array, block = 0): void {
    if (stored.length === BLOCK_BYTES) return this.bits.set(stored, block * BLOCK_BYTES);
    for (let i = 0; i < stored.length; i += 2) {
      this.add(block * BLOCK_SIZE + stored[i] + 256 * stored[i + 1]);
    }
  }

  /** A set of one block as two bytes for each number, or as its bits when that is no longer. */
  encode(): Uint8Array {
    const numbers = this.take(BLOCK_BYTES / 2);
    if (numbers.length === BLOCK_BYTES / 2) return this.bits;
    const stored = new Uint8Array(2 * numbers.length);
    numbers.forEach((number, i) => {
      stored[2 * i] = number & 255;
      stored[2 * i + 1] = number >> 8;
    });
    return stored;
  }
}
