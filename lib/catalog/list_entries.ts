import { type RawBuilder, sql } from "kysely";
import { LIMITS } from "../funscript/limits.ts";
import type { Summary } from "./entry.ts";
import { cursorAfter, type Query } from "./query.ts";
import { SUMMARY_COLUMNS, type SummaryRow, toSummary } from "./rows.ts";
import type { Engine, Queries } from "./schema.ts";
import { fold, tagKey, tagTerm, termsForWord } from "./search_keys.ts";

const PAGE_SIZE = 24;
const SORT_COLUMNS = {
  newest: "seq",
  title: "sort_title",
  duration: "duration_ms",
  speed: "average_speed",
};
/** Up to this many candidates are quicker to fetch and sort than to find along a sorted index. */
const FEW = 1500;
const COLUMNS = sql.raw(SUMMARY_COLUMNS.map((column) => `s.${column}`).join(", "));

export interface Page {
  items: Summary[];
  /** The cursor of the following page, or null on the last. */
  next: string | null;
}

/** Whose entries to list: everyone's listed ones, one uploader's, or all that are unlisted. */
export type Scope = "listed" | "unlisted" | { ownerHash: string };

/**
 * One page of entries. The text and the tags are checked on each row; the index only narrows the
 * rows down to those that have the query's rarest term.
 */
export async function listEntries(
  db: Queries,
  engine: Engine,
  query: Query,
  scope: Scope,
): Promise<Page> {
  const words = [...new Set(fold(query.q).split(" ").filter(Boolean))];
  const terms = new Set([...query.tags.map(tagTerm), ...words.flatMap(termsForWord)]);
  const rarest = scope === "listed" && terms.size
    ? await rarestOf(db, [...terms].slice(0, 100))
    : undefined;
  if (rarest?.scripts === 0) return { items: [], next: null };

  const byDate = query.sort === "newest";
  const term = rarest && (byDate || rarest.scripts <= FEW) ? rarest.term : undefined;
  const seq = sql.ref(term ? "t.seq" : "s.seq");
  const value = byDate ? seq : sql.ref(`s.${SORT_COLUMNS[query.sort]}`);
  const [order, past] = [query.order, query.order === "asc" ? ">" : "<"].map(sql.raw);
  const position = sql.raw(engine === "sqlite" ? "instr" : "strpos");

  const conditions = [
    term
      ? sql`t.term = ${term} and s.seq = t.seq`
      : typeof scope === "string"
      ? sql`s.visibility = ${scope}`
      : sql`s.owner_hash = ${scope.ownerHash}`,
    ...words.map((word) => sql`${position}(s.search_text, ${word}) > 0`),
    ...query.tags.map((tag) => sql`${position}(s.tag_keys, ${tagKey(tag)}) > 0`),
    ...filtersOf(query),
  ];
  if (query.after) {
    const [lastValue, lastSeq] = query.after;
    conditions.push(
      byDate
        ? sql`${seq} ${past} ${lastSeq}`
        : sql`(${value}, ${seq}) ${past} (${lastValue}, ${lastSeq})`,
    );
  }
  const { rows } = await sql<
    SummaryRow & { seq: number; value: string | number }
  >`select ${COLUMNS}, s.seq, ${value} as value
    from ${sql.raw(term ? "terms t cross join scripts s" : "scripts s")}
    where ${sql.join(conditions, sql` and `)}
    order by ${byDate ? sql`` : sql`${value} ${order},`} ${seq} ${order}
    limit ${sql.lit(PAGE_SIZE + 1)}`.execute(db);
  const last = rows[PAGE_SIZE - 1];
  return {
    items: rows.slice(0, PAGE_SIZE).map(toSummary),
    next: rows.length > PAGE_SIZE ? cursorAfter(query, last.value, last.seq) : null,
  };
}

async function rarestOf(db: Queries, terms: string[]): Promise<{ term: string; scripts: number }> {
  const counts = await db.selectFrom("term_counts").select(["term", "scripts"]).where(
    "term",
    "in",
    terms,
  ).execute();
  if (counts.length < terms.length) return { term: "", scripts: 0 };
  return counts.reduce((rarest, count) => count.scripts < rarest.scripts ? count : rarest);
}

function filtersOf(
  { minMinutes, maxMinutes, minSpeed, maxSpeed, multiAxis }: Query,
): RawBuilder<unknown>[] {
  const ms = (minutes: number): number => Math.min(Math.round(60_000 * minutes), LIMITS.timeMs + 1);
  return [
    minMinutes > 0 && sql`s.duration_ms >= ${ms(minMinutes)}`,
    maxMinutes < Infinity && sql`s.duration_ms <= ${ms(maxMinutes)}`,
    minSpeed > 0 && sql`s.average_speed >= ${minSpeed}`,
    maxSpeed < Infinity && sql`s.average_speed <= ${maxSpeed}`,
    multiAxis !== undefined && (multiAxis ? sql`s.axes <> '[]'` : sql`s.axes = '[]'`),
  ].filter((filter) => filter !== false);
}
