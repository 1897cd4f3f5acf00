import { counted } from "../../model/wording.ts";
import { foldPath, type Named } from "./names.ts";
import { nearness } from "./nearest_folder.ts";

/** A video or a script: its path, and its length where that is known. */
export interface Suggestable extends Named {
  durationMs?: number;
}

export interface Suggestion<C> {
  candidate: C;
  /** Why it is suggested, such as "2 words in common, and the lengths agree". */
  reason: string;
  /** Higher is better. */
  score: number;
}

/** Words that describe a file and not its content. Part numbers are not among them. */
const TECHNICAL_WORD =
  /^(\d{3,4}p\d*|\d+k|\d+fps|\d{3,4}x\d{3,4}|[hx]26[45]|hevc|avc|av1|vp9|aac|u?hd|fhd|hdr|sbs|lr|tb|mp4|mkv|webm|the|an?|of|and)$/;
/** A script usually ends a little before its video does. */
const AGREEING_SHARE = 0.9;

/**
 * The `candidates` that may belong with `target`, the likeliest first. They are ranked by the words
 * that their names have in common and by how well the lengths agree. None of them may play unasked.
 */
export function suggestMatches<C extends Suggestable>(
  target: Suggestable,
  candidates: readonly C[],
  most = 5,
): Suggestion<C>[] {
  const { folder, stem } = foldPath(target.name);
  const targetWords = wordsOf(stem);
  const suggestions: Suggestion<C>[] = [];
  for (const candidate of candidates) {
    const path = foldPath(candidate.name);
    const words = wordsOf(path.stem);
    const common = [...words].filter((word) => targetWords.has(word));
    const isSameName = path.stem === stem;
    if (!isSameName && common.every((word) => /^\d{1,2}$/.test(word))) continue;

    const allWords = words.size + targetWords.size - common.length;
    const lengthShare = shareOf(target.durationMs, candidate.durationMs);
    const reasons = [isSameName ? "the same name" : `${counted(common.length, "word")} in common`];
    if (lengthShare !== undefined) {
      reasons.push(lengthShare >= AGREEING_SHARE ? "the lengths agree" : "the lengths differ");
    }
    const nameScore = isSameName ? 1 : common.length / allWords;
    // The folder only settles a draw.
    const folderScore = Math.min(nearness(folder, path.folder), 9) / 1000;
    const score = nameScore + (lengthShare ?? 0.8) ** 4 / 2 + folderScore;
    suggestions.push({ candidate, reason: reasons.join(", "), score });
  }
  return suggestions.sort((a, b) => b.score - a.score).slice(0, most);
}

function wordsOf(stem: string): Set<string> {
  const words = stem.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return new Set(words.filter((word) => !TECHNICAL_WORD.test(word)));
}

/** The shorter length as a share of the longer; undefined when either is unknown. */
function shareOf(a?: number, b?: number): number | undefined {
  return a && b ? Math.min(a, b) / Math.max(a, b) : undefined;
}
