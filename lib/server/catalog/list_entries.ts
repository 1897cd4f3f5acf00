import { type RawBuilder, sql } from "kysely";
import { LIMITS } from "../../script/model/limits.ts";
import type { Summary } from "./entry.ts";
import { planSearch } from "./plan_search.ts";
import { cursorAfter, type Query } from "../../script/options/catalog_query.ts";
import { SUMMARY_COLUMNS, type SummaryRow, toSummary } from "./rows.ts";
import type { Engine, Queries } from "../database/schema.ts";
import { fold, tagKey, tagTerm, termsForWord } from "./search_keys.ts";

const PAGE_SIZE = 24;
const SORT_COLUMNS = {
  newest: "seq",
  title: "sort_title",
  duration: "duration_ms",
  speed: "average_speed",
};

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
 * rows down to those that have the query's rarest terms.
 */
export async function listEntries(
  db: Queries,
  engine: Engine,
  query: Query,
  scope: Scope,
): Promise<Page> {
  const words = [...new Set(fold(query.q).split(" ").filter(Boolean))];
  const byDate = query.sort === "newest";
  const groups = [...query.tags.map((tag) => [tagTerm(tag)]), ...words.map(termsForWord)];
  const terms = scope === "listed"
    ? await planSearch(db, groups, { wanted: PAGE_SIZE, byDate })
    : [];
  if (!terms) return { items: [], next: null };

  const seq = sql.ref(terms.length ? "t0.seq" : "s.seq");
  const value = byDate ? seq : sql.ref(`s.${SORT_COLUMNS[query.sort]}`);
  const [order, past] = [query.order, query.order === "asc" ? ">" : "<"].map(sql.raw);
  const position = sql.raw(engine === "sqlite" ? "instr" : "strpos");

  const conditions = [
    ...terms.slice(1).map((_, i) => sql`${sql.ref(`t${i + 1}.seq`)} = t0.seq`),
    ...terms.map((term, i) => sql`${sql.ref(`t${i}.term`)} = ${term}`),
    terms.length
      ? sql`s.seq = t0.seq`
      : typeof scope === "string"
      ? sql`s.visibility = ${sql.lit(scope)}`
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
  // SQLite keeps to the order of a cross join.
  const tables = [...terms.map((_, i) => `terms t${i}`), "scripts s"];
  const { rows } = await sql<
    SummaryRow & { seq: number; value: string | number }
  >`select ${COLUMNS}, s.seq, ${value} as value
    from ${sql.raw(tables.join(" cross join "))}
    where ${sql.join(conditions, sql` and `)}
    order by ${byDate ? sql`` : sql`${value} ${order},`} ${seq} ${order}
    limit ${sql.lit(PAGE_SIZE + 1)}`.execute(db);
  const last = rows[PAGE_SIZE - 1];
  return {
    items: rows.slice(0, PAGE_SIZE).map(toSummary),
    next: rows.length > PAGE_SIZE ? cursorAfter(query, last.value, last.seq) : null,
  };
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
