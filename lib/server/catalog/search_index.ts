import { sql } from "kysely";
import type { Queries } from "../database/schema.ts";
import { tagTerm, termsOf } from "./search_keys.ts";

/** The part of a row of `scripts` that the index is made from. */
export interface Indexed {
  seq: number;
  visibility: string;
  search_text: string;
  tags: string;
}

/** Well inside both engines' limits on the parameters of a statement. */
const ROWS_AT_ONCE = 2000;

/** Takes the `removed` rows out of the index and puts the `added` in. Unlisted rows are never in it. */
export async function reindex(
  db: Queries,
  removed: readonly Indexed[],
  added: readonly Indexed[],
): Promise<void> {
  const counts = new Map<string, { term: string; scripts: number; label: string | null }>();
  const entriesOf = ({ seq, visibility, search_text, tags }: Indexed, change: number) =>
    visibility !== "listed"
      ? []
      : [...termsOf(search_text, JSON.parse(tags))].map(([term, label]) => {
        counts.set(term, { term, label, scripts: (counts.get(term)?.scripts ?? 0) + change });
        return { term, seq };
      });

  for (const row of removed) {
    for (const terms of inParts(entriesOf(row, -1).map(({ term }) => term))) {
      await db.deleteFrom("terms").where("seq", "=", row.seq).where("term", "in", terms).execute();
    }
  }
  for (const entries of inParts(added.flatMap((row) => entriesOf(row, 1)))) {
    await db.insertInto("terms").values(entries).execute();
  }
  for (const changes of inParts([...counts.values()].filter(({ scripts }) => scripts))) {
    await db.insertInto("term_counts").values(changes)
      .onConflict((conflict) =>
        conflict.column("term").doUpdateSet({
          scripts: sql`term_counts.scripts + excluded.scripts`,
        })
      )
      .execute();
    const lessened = changes.filter(({ scripts }) => scripts < 0).map(({ term }) => term);
    if (!lessened.length) continue;
    await db.deleteFrom("term_counts").where("term", "in", lessened).where("scripts", "<=", 0)
      .execute();
  }
  for (const { term, scripts, label } of counts.values()) {
    if (label && scripts < 0) await respell(db, term);
  }
}

/** A tag is shown as a script spells it, and that must be a script that is still listed. */
async function respell(db: Queries, term: string): Promise<void> {
  const row = await db.selectFrom("terms").innerJoin("scripts", "scripts.seq", "terms.seq").select(
    "tags",
  )
    .where("term", "=", term).orderBy("terms.seq").limit(1).executeTakeFirst();
  const label = (JSON.parse(row?.tags ?? "[]") as string[]).find((tag) => tagTerm(tag) === term);
  if (label) await db.updateTable("term_counts").set({ label }).where("term", "=", term).execute();
}

function* inParts<T>(rows: readonly T[]): Generator<T[]> {
  for (let i = 0; i < rows.length; i += ROWS_AT_ONCE) yield rows.slice(i, i + ROWS_AT_ONCE);
}
