import { sql } from "kysely";
import { inParts } from "../database/many_rows.ts";
import type { Queries } from "../database/schema.ts";
import { tagTerm, termsOf } from "./search_keys.ts";
import { BLOCK_SIZE, blockOf, SeqSet } from "./seq_set.ts";

/** The part of a row of `scripts` that the index is made from. */
export interface Indexed {
  seq: number;
  visibility: string;
  search_text: string;
  tags: string;
}

/** For each term: the places in a block whose scripts gain it, and those whose scripts lose it. */
type TermChanges = Map<string, { gained: number[]; lost: number[] }>;

/** For each of `terms`, the listed scripts that have it. */
export async function readTerms(
  db: Queries,
  terms: readonly string[],
): Promise<Map<string, SeqSet>> {
  const { rows } = await sql<{ term: string; block: number; seqs: Uint8Array }>`select term, block,
    seqs from term_blocks where term in (${sql.join(terms)})`.execute(db);
  const blocks = rows.reduce((count, { block }) => Math.max(count, block + 1), 1);
  const sets = new Map(terms.map((term) => [term, new SeqSet(blocks)]));
  for (const { term, block, seqs } of rows) sets.get(term)!.load(seqs, block);
  return sets;
}

/** Takes the `removed` rows out of the index and puts the `added` in. Unlisted rows are never in it. */
export async function reindex(
  db: Queries,
  removed: readonly Indexed[],
  added: readonly Indexed[],
): Promise<void> {
  const [before, after] = [removed, added].map((rows) =>
    new Map(rows.filter(({ visibility }) => visibility === "listed").map((row) => [row.seq, row]))
  );
  const seqs = new Set([...before.keys(), ...after.keys()]);
  if (!seqs.size) return;
  await db.updateTable("totals").set({ index_version: sql`index_version + 1` }).execute();
  for (const [block, inBlock] of Map.groupBy(seqs, blockOf)) {
    const changes: TermChanges = new Map();
    for (const seq of inBlock) {
      const [had, has] = [termsIn(before.get(seq)), termsIn(after.get(seq))];
      for (const term of had.symmetricDifference(has)) {
        if (!changes.has(term)) changes.set(term, { gained: [], lost: [] });
        changes.get(term)![has.has(term) ? "gained" : "lost"].push(seq % BLOCK_SIZE);
      }
    }
    await changeBlock(db, block, changes);
  }
  await recountTags(db, [...before.values()], [...after.values()]);
}

function termsIn(row?: Indexed): Set<string> {
  return row ? termsOf(row.search_text, JSON.parse(row.tags)) : new Set();
}

async function changeBlock(db: Queries, block: number, changes: TermChanges): Promise<void> {
  for (const terms of inParts([...changes.keys()])) {
    const stored = await db.selectFrom("term_blocks").select(["term", "seqs"])
      .where("term", "in", terms).where("block", "=", block).execute();
    const storedSeqs = new Map(stored.map(({ term, seqs }) => [term, seqs]));
    const rows = terms.map((term) => {
      const set = new SeqSet();
      set.load(storedSeqs.get(term) ?? new Uint8Array());
      for (const place of changes.get(term)!.lost) set.delete(place);
      for (const place of changes.get(term)!.gained) set.add(place);
      return { term, block, seqs: set.encode() };
    });
    const filled = rows.filter(({ seqs }) => seqs.length);
    const emptied = rows.filter(({ seqs }) => !seqs.length).map(({ term }) => term);
    if (filled.length) {
      await db.insertInto("term_blocks").values(filled).onConflict((conflict) =>
        conflict.columns(["term", "block"]).doUpdateSet({ seqs: sql`excluded.seqs` })
      ).execute();
    }
    if (emptied.length) {
      await db.deleteFrom("term_blocks").where("term", "in", emptied).where("block", "=", block)
        .execute();
    }
  }
}

async function recountTags(db: Queries, removed: Indexed[], added: Indexed[]): Promise<void> {
  const counts = new Map<string, { term: string; scripts: number; label: string }>();
  for (const [rows, change] of [[removed, -1], [added, 1]] as const) {
    for (const row of rows) {
      for (const [term, label] of tagsByTerm(row.tags)) {
        counts.set(term, { term, label, scripts: (counts.get(term)?.scripts ?? 0) + change });
      }
    }
  }
  const changed = [...counts.values()].filter(({ scripts }) => scripts);
  for (const rows of inParts(changed)) {
    await db.insertInto("tag_counts").values(rows).onConflict((conflict) =>
      conflict.column("term").doUpdateSet({ scripts: sql`tag_counts.scripts + excluded.scripts` })
    ).execute();
  }
  const lessened = changed.filter(({ scripts }) => scripts < 0);
  for (const { term } of lessened) await respell(db, term);
}

/** A tag is shown as a script spells it, and that must be a script that is still listed. */
async function respell(db: Queries, term: string): Promise<void> {
  const [seq] = (await readTerms(db, [term])).get(term)!.take(1);
  if (seq === undefined) {
    await db.deleteFrom("tag_counts").where("term", "=", term).execute();
    return;
  }
  const { tags } = await db.selectFrom("scripts").select("tags").where("seq", "=", seq)
    .executeTakeFirstOrThrow();
  const label = tagsByTerm(tags).get(term);
  await db.updateTable("tag_counts").set({ label }).where("term", "=", term).execute();
}

function tagsByTerm(json: string): Map<string, string> {
  return new Map((JSON.parse(json) as string[]).map((tag) => [tagTerm(tag), tag]));
}
