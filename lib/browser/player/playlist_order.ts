import { computed, type ReadonlySignal, signal } from "@preact/signals";

interface Item {
  path: string;
}

const fold = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** Gives a test for whether a path has all the words in `text`, whatever their case and accents. */
export function matchesWords(text: string): (path: string) => boolean {
  const words = fold(text).split(/\s+/).filter(Boolean);
  return (path) => words.every((word) => fold(path).includes(word));
}

/** The order of a playlist, and the part of it that the filter lets through. */
export class PlaylistOrder<T extends Item> {
  /** Words that must all be in an item's path. */
  readonly filter = signal("");
  /** Present while shuffled: each path's place. */
  readonly #ranks = signal<Map<string, number> | undefined>(undefined);
  readonly isShuffled = computed(() => this.#ranks.value !== undefined);
  readonly #all: ReadonlySignal<readonly T[]>;
  readonly shown: ReadonlySignal<readonly T[]>;

  constructor(items: ReadonlySignal<readonly T[]>) {
    this.#all = computed(() => {
      const ranks = this.#ranks.value;
      if (!ranks) return items.value;
      for (const { path } of items.value) ranks.set(path, ranks.get(path) ?? Math.random());
      return items.value.toSorted((a, b) => ranks.get(a.path)! - ranks.get(b.path)!);
    });
    this.shown = computed(() => {
      const matches = matchesWords(this.filter.value);
      return this.#all.value.filter(({ path }) => matches(path));
    });
  }

  /** A shuffle starts with `current`, so that every other item is still to come. */
  toggleShuffle(current?: T): void {
    const ranks = new Map(current && [[current.path, -1]]);
    this.#ranks.value = this.isShuffled.value ? undefined : ranks;
  }

  /** The shown items before or after `item`, the nearest first. It need not be shown itself. */
  beyond(item: T | undefined, direction: 1 | -1): T[] {
    const all = this.#all.value;
    const index = all.indexOf(item!);
    const side = direction > 0 ? all.slice(index + 1) : all.slice(0, Math.max(0, index)).reverse();
    const shown = new Set(this.shown.value);
    return side.filter((other) => shown.has(other));
  }
}
