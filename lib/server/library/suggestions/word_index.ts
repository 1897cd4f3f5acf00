import { stemOf } from "../../../script/files/file_name.ts";

/** Ranking takes some microseconds for each, and a page ranks for twenty files. */
const MOST_CANDIDATES = 100;

/** Narrows thousands of files down to those that share a name's rarest words, which are then ranked. */
export class WordIndex<T> {
  readonly #byWord = new Map<string, T[]>();

  constructor(items: readonly T[], pathOf: (item: T) => string) {
    for (const item of items) {
      for (const word of wordsOf(pathOf(item))) {
        if (!this.#byWord.has(word)) this.#byWord.set(word, []);
        this.#byWord.get(word)!.push(item);
      }
    }
  }

  candidatesFor(path: string): T[] {
    const groups = [...wordsOf(path)].map((word) => this.#byWord.get(word) ?? []);
    const candidates = new Set<T>();
    for (const group of groups.sort((a, b) => a.length - b.length)) {
      for (const item of group) {
        if (candidates.size === MOST_CANDIDATES) return [...candidates];
        candidates.add(item);
      }
    }
    return [...candidates];
  }
}

function wordsOf(path: string): Set<string> {
  return new Set(stemOf(path).normalize().toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu));
}
