import { mediaTypeOf } from "../../script/files/media_names.ts";
import { foldPath, roleOf, variantBases } from "../../script/files/pairing/names.ts";
import { READABLE_FORMATS } from "../../script/formats/formats.ts";
import { cut } from "../../script/model/wording.ts";
import type { Labels } from "./entry.ts";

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
const SCRIPT_EXTENSIONS = new Set(READABLE_FORMATS.flatMap(({ extensions }) => extensions));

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

export function searchColumns(labels: Labels, fileNames: readonly string[]): SearchColumns {
  const { title, tags, creator, performers, description, videoUrl } = labels;
  // A script is also the one for the video that its title or the start of its name stands for.
  const videoNames = [title, ...variantBases(roleOf(foldPath(fileNames[0]).stem).base)];
  const names = [
    ...videoNames.map((name) => `${name}.`),
    ...fileNames.map((name) => withoutExtension(fold(name))),
  ];
  const text = fold([...names, creator, ...performers, ...tags, videoUrl, description].join(" "));
  return {
    sort_title: cut(fold(title), KEY_LENGTH),
    search_text: [...new Set(text.split(" "))].join(" "),
    tag_keys: tags.map(tagKey).join(""),
  };
}

/** What a file has in common with one of the same name and another extension. */
export function nameKey(fileName: string): string {
  return cut(foldPath(fileName).stem, KEY_LENGTH);
}

/** The words that a script's text must have. A pasted file name loses its quotes and folders. */
export function wordsToFind(query: string): string[] {
  const text = fold(query);
  const fileName = text.replace(/^["']|["']$/g, "").replace(/^.*[\\/]/, "");
  const isFileName = withoutExtension(fileName) !== fileName;
  const words = (isFileName ? withoutExtension(fileName) : text).split(" ");
  return [...new Set(words.filter(Boolean).map(withoutExtension))];
}

/**
 * `clip.mp4` and `clip.funscript` both become `clip.`. The dot tells it from `clip2`, and without
 * the extension a search for "fun" does not find every script.
 */
function withoutExtension(name: string): string {
  const dot = name.lastIndexOf(".");
  const isKnown = mediaTypeOf(name) || (dot > 0 && SCRIPT_EXTENSIONS.has(name.slice(dot + 1)));
  return isKnown ? withoutExtension(name.slice(0, dot)).replace(/\.?$/, ".") : name;
}

/** The terms that a listed script is found under: its tags, and its runs of up to three letters. */
export function termsOf(searchText: string, tags: readonly string[]): Set<string> {
  const terms = new Set(tags.map(tagTerm));
  for (const word of searchText.split(" ")) {
    const letters = [...word];
    letters.forEach((letter, i) => {
      if (isIndexedAlone(letter)) terms.add(letter);
      if (i >= 1) terms.add(letters[i - 1] + letter);
      if (i >= 2) terms.add(letters[i - 2] + letters[i - 1] + letter);
    });
  }
  return terms;
}

/** Terms that every script with `word` in its text has. Those that overlap least come first. */
export function termsForWord(word: string): string[] {
  const letters = [...word];
  if (letters.length <= 3) return letters.length > 1 || isIndexedAlone(word) ? [word] : [];
  const runs = letters.slice(2).map((_, i) => letters.slice(i, i + 3).join(""));
  return [...new Set([runs.at(-1)!, ...runs.filter((_, i) => i % 3 === 0), ...runs])];
}

/** One character is a whole word in Japanese, but says next to nothing in Latin letters. */
function isIndexedAlone(letter: string): boolean {
  return letter > "~";
}
