import { cut } from "../../script/model/wording.ts";
import type { Details, Labels } from "./entry.ts";

// What this file computes is stored. Changing it takes a migration that indexes again.

/** Letters whose mark Unicode does not split off. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: "o",
  ł: "l",
  đ: "d",
  æ: "ae",
  œ: "oe",
  ß: "ss",
  ı: "i",
  ς: "σ",
};
/** Accents, the vowel points of Hebrew and Arabic, and emoji variants. Other marks are spelling. */
const OPTIONAL_MARKS =
  /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u0610-\u061a\u064b-\u065f\u0670\ufe00-\ufe0f]/gu;
/** An index entry of PostgreSQL holds about 2,700 bytes. */
const KEY_LENGTH = 300;

/** Text without case, accents or width, and with katakana as hiragana. Voicing marks stay. */
export function fold(text: string): string {
  return text.toWellFormed().normalize("NFKD").toLowerCase()
    .replace(OPTIONAL_MARKS, "")
    .replace(/[øłđæœßıς]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[\u30a1-\u30f6]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .normalize("NFC").replace(/[\p{Cc}\s]+/gu, " ").trim();
}

/** A tag as a term. No run of letters starts with a space, so the two kinds cannot be confused. */
export function tagTerm(tag: string): string {
  return ` ${cut(fold(tag), KEY_LENGTH)}`;
}

/** What `tag_keys` holds for one tag, with the marks that keep it from matching part of another. */
export function tagKey(tag: string): string {
  return `\n${tagTerm(tag)}\n`;
}

/** The columns that sorting, searching and filtering by tag read. */
export type SearchColumns = Record<"sort_title" | "search_text" | "tag_keys", string>;

export function searchColumns(
  { title, tags }: Labels,
  { creator, performers }: Details,
): SearchColumns {
  return {
    sort_title: cut(fold(title), KEY_LENGTH),
    search_text: fold([title, creator, ...performers, ...tags].join(" ")),
    tag_keys: tags.map(tagKey).join(""),
  };
}

/** The terms that a listed script is found under, each with its label if it is a tag. */
export function termsOf(searchText: string, tags: readonly string[]): Map<string, string | null> {
  const terms = new Map<string, string | null>(tags.map((tag) => [tagTerm(tag), tag]));
  for (const word of searchText.split(" ")) {
    for (const length of [1, 2, 3]) {
      for (const run of runsOf(word, length)) if (isIndexed(run, length)) terms.set(run, null);
    }
  }
  return terms;
}

/** Terms that every script with `word` in its text has. A short Latin word has none. */
export function termsForWord(word: string): string[] {
  const length = Math.min(3, [...word].length);
  return runsOf(word, length).filter((run) => isIndexed(run, length));
}

/** One or two characters are a whole word in Japanese, but say next to nothing in Latin letters. */
function isIndexed(run: string, length: number): boolean {
  return length === 3 || /[^ -~]/.test(run);
}

function runsOf(word: string, length: number): string[] {
  const letters = [...word];
  return letters.slice(length - 1).map((_, i) => letters.slice(i, i + length).join(""));
}
