import { sql } from "kysely";
import type { Queries } from "../database/schema.ts";

/** More terms than this narrow a search down too little to pay for looking them up. */
const MOST_TERMS = 3;
/** Reading a script's row costs about this many times as much as finding it under a term. */
const ROW_COST = 5;

/**
 * Chooses the terms under which to look for a query's rows, rarest first. `groups` has the terms of
 * each word and tag. It gives none when walking a sorted index finds `wanted` rows sooner, and
 * undefined when no script can match.
 */
export async function planSearch(
  db: Queries,
  groups: string[][],
  { wanted, byDate }: { wanted: number; byDate: boolean },
): Promise<string[] | undefined> {
  const terms = [...new Set(groups.flat())];
  if (!terms.length) return [];
  const { rows } = await sql<{ term: string; scripts: number; total: number }>`select term, scripts,
    (select max(seq) from scripts) as total from term_counts where term in (${sql.join(terms)})`
    .execute(db);
  if (rows.length < terms.length) return undefined;

  const counts = new Map(rows.map(({ term, scripts }) => [term, scripts]));
  const byRarity = (list: string[]): string[] =>
    list.toSorted((a, b) => counts.get(a)! - counts.get(b)!);
  // The terms of one word mostly come together, so one of each word narrows down the most.
  const leaders = byRarity([
    ...new Set(groups.filter((group) => group.length).map((group) => byRarity(group)[0])),
  ]);
  const chosen = [...new Set([...leaders, ...byRarity(terms)])].slice(0, MOST_TERMS);
  // A term lists its scripts by date, so that order needs no sorting and can stop early.
  if (byDate) return chosen;

  const { total } = rows[0];
  const matches = leaders.reduce((count, term) => count * counts.get(term)! / total, total);
  const walking = ROW_COST * Math.min(total, wanted * total / matches);
  // Scripts that have all the terms need not have the words, so the guess is on the hopeful side.
  return counts.get(chosen[0])! + ROW_COST * matches < 4 * walking ? chosen : [];
}
