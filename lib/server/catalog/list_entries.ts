import { type RawBuilder, sql } from "kysely";
import { LIMITS } from "../../script/model/limits.ts";
import type { Summary } from "./entry.ts";
import { cursorAfter, type Query } from "../../script/options/catalog_query.ts";
import { SUMMARY_COLUMNS, type SummaryRow, toSummary } from "./rows.ts";
import type { Engine, Queries } from "../database/schema.ts";
import { tagKey, tagTerm, termsForWord, wordsToFind } from "./search_keys.ts";
import { BLOCK_SIZE, type SeqSet } from "./seq_set.ts";
import type { TermCache } from "./term_cache.ts";

const PAGE_SIZE = 24;
const SORT_COLUMNS = {
  newest: "seq",
  title: "sort_title",
  duration: "duration_ms",
  speed: "average_speed",
};
/** More terms than this narrow a search down too little to pay for looking them up. */
const MOST_TERMS = 12;
/** Reading a script's row costs about this many times as much as passing it in a sorted index. */
const ROW_COST = 8;
/** The numbers from 0 to 255, by which SQLite can tell the value of a byte. */
const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, i) => i);

type Condition = RawBuilder<unknown>;
type FoundRow<Column extends keyof SummaryRow> =
  & Pick<SummaryRow, Column>
  & { seq: number; value: string | number };

/** Where to look. */
export interface Source {
  db: Queries;
  engine: Engine;
  termCache: TermCache;
}

/** What to read of the rows that match, and of how many. */
interface Wanted<Column> {
  columns: readonly Column[];
  limit: number;
}

export interface Page {
  items: Summary[];
  /** The cursor of the following page, or null on the last. */
  next: string | null;
}

/** Whose entries to list: everyone's listed ones, one uploader's, or all that are unlisted. */
export type Scope = "listed" | "unlisted" | { ownerHash: string };

/** One page of the entries that match a query. */
export async function listEntries(
  source: Source,
  query: Query,
  scope: Scope,
): Promise<Page> {
  const wanted = { columns: SUMMARY_COLUMNS, limit: PAGE_SIZE + 1 };
  const rows = await findRows(source, query, scope, wanted);
  const last = rows[PAGE_SIZE - 1];
  return {
    items: rows.slice(0, PAGE_SIZE).map(toSummary),
    next: rows.length > PAGE_SIZE ? cursorAfter(query, last.value, last.seq) : null,
  };
}

/** The ids of the first `limit` entries that match a query. */
export async function matchingIds(
  source: Source,
  query: Query,
  scope: Scope,
  limit: number,
): Promise<string[]> {
  const rows = await findRows(source, query, scope, { columns: ["id"], limit });
  return rows.slice(0, limit).map(({ id }) => id);
}

/**
 * The index only narrows the listed scripts down to candidates, which have the query's terms. The
 * text and the tags are then checked on each row.
 */
async function findRows<Column extends keyof SummaryRow>(
  { db, engine, termCache }: Source,
  query: Query,
  scope: Scope,
  wanted: Wanted<Column>,
): Promise<FoundRow<Column>[]> {
  const { limit } = wanted;
  const words = wordsToFind(query.q);
  const position = sql.raw(engine === "sqlite" ? "instr" : "strpos");
  const checks = [
    ...words.map((word) => sql`${position}(s.search_text, ${word}) > 0`),
    ...query.tags.map((tag) => sql`${position}(s.tag_keys, ${tagKey(tag)}) > 0`),
    ...filtersOf(query),
  ];
  const rowsWhere = (...conditions: Condition[]): Promise<FoundRow<Column>[]> =>
    selectRows(db, query, [...conditions, ...checks], wanted);

  const terms = scope === "listed" ? termsFor(words, query.tags) : [];
  if (!terms.length) return await rowsWhere(isInScope(scope));
  const candidates = await termCache.scriptsWith(db, terms);

  if (query.sort === "newest") {
    // The candidates are in this order already, so the first few are mostly enough.
    const rows: FoundRow<Column>[] = [];
    let after = query.after?.[1];
    for (let count = 2 * limit; rows.length < limit; count *= 4) {
      const seqs = candidates.take(count, query.order, after);
      if (!seqs.length) break;
      rows.push(...await rowsWhere(isOneOf(seqs, engine)));
      after = seqs.at(-1);
    }
    return rows;
  }
  const { size } = candidates;
  if (!size) return [];
  const stepsToFillPage = limit * candidates.blocks * BLOCK_SIZE / size;
  if (ROW_COST * size < stepsToFillPage) {
    return await rowsWhere(isOneOf(candidates.take(size), engine));
  }
  const isCandidate = [isInScope(scope), isInSet(candidates, engine)];
  return engine === "sqlite"
    ? await rowsWhere(...isCandidate)
    : await selectAlongIndex(db, query, isCandidate, checks, wanted);
}

/** The tags' terms, and then those of the words in turn, so that each word narrows down. */
function termsFor(words: readonly string[], tags: readonly string[]): string[] {
  const ranked = words.flatMap((word) => termsForWord(word).map((term, rank) => ({ term, rank })));
  const ofWords = new Set(ranked.sort((a, b) => a.rank - b.rank).map(({ term }) => term));
  return [...tags.map(tagTerm), ...[...ofWords].slice(0, MOST_TERMS)];
}

async function selectRows<Column extends keyof SummaryRow>(
  db: Queries,
  query: Query,
  conditions: Condition[],
  { columns, limit }: Wanted<Column>,
): Promise<FoundRow<Column>[]> {
  const statement = sql<FoundRow<Column>>`${sortedRows(query, columns, conditions)}
    limit ${sql.lit(limit)}`;
  return (await statement.execute(db)).rows;
}

/**
 * As `selectRows`, but reads only the rows whose entry in the sorted index meets `isCandidate`.
 * SQLite does so by itself. PostgreSQL would read every row that it passes, which takes ten times
 * as long. `offset 0` keeps it from merging the parts again.
 */
async function selectAlongIndex<Column extends keyof SummaryRow>(
  db: Queries,
  query: Query,
  isCandidate: Condition[],
  checks: Condition[],
  { columns, limit }: Wanted<Column>,
): Promise<FoundRow<Column>[]> {
  const statement = sql<FoundRow<Column>>`select found.*, seq, value
    from (${sortedRows(query, [], isCandidate)} offset 0) candidate, lateral (
      select ${sql.raw(columns.join(", "))} from scripts s
      where ${allOf([sql`s.seq = candidate.seq`, ...checks])} offset 0
    ) found
    order by ${sql.raw(`value ${query.order}, seq ${query.order}`)} limit ${sql.lit(limit)}`;
  return (await statement.execute(db)).rows;
}

/** The statement for the rows that meet `conditions`, in the query's order from its cursor on. */
function sortedRows(
  { sort, order, after }: Query,
  columns: readonly string[],
  conditions: Condition[],
): RawBuilder<unknown> {
  const value = `s.${SORT_COLUMNS[sort]}`;
  const keys = sort === "newest" ? [value] : [value, "s.seq"];
  const past = sql.raw(`(${keys.join(", ")}) ${order === "asc" ? ">" : "<"}`);
  const pastCursor = after ? [sql`${past} (${sql.join(after.slice(-keys.length))})`] : [];
  return sql`select ${sql.raw([...columns, "seq", `${value} as value`].join(", "))} from scripts s
    where ${allOf([...conditions, ...pastCursor])}
    order by ${sql.raw(keys.map((key) => `${key} ${order}`).join(", "))}`;
}

function allOf(conditions: Condition[]): Condition {
  return sql.join(conditions, sql` and `);
}

function isInScope(scope: Scope): Condition {
  return typeof scope === "string"
    ? sql`s.visibility = ${sql.lit(scope)}`
    : sql`s.owner_hash = ${scope.ownerHash}`;
}

/** Has the engine read just these rows. The list is one parameter, so the statement is reused. */
function isOneOf(seqs: readonly number[], engine: Engine): Condition {
  const isListed = sql.raw("s.visibility <> 'unlisted'");
  // One may have been unlisted since. Asked for with "=", an engine might walk all listed rows.
  return engine === "sqlite"
    ? sql`s.seq in (select value from json_each(${JSON.stringify(seqs)})) and ${isListed}`
    : sql`s.seq = any(${`{${seqs}}`}::integer[]) and ${isListed}`;
}

/** Lets the engine walk a sorted index, and pass over what is not in the set. */
function isInSet({ bits }: SeqSet, engine: Engine): Condition {
  return engine === "sqlite"
    ? sql`(instr(${EVERY_BYTE}, substr(${bits}, s.seq / 8 + 1, 1)) - 1) >> (s.seq % 8) & 1`
    : sql`case when s.seq < ${8 * bits.length} then get_bit(${bits}::bytea, s.seq) = 1 end`;
}

function filtersOf(
  { minMinutes, maxMinutes, minSpeed, maxSpeed, multiAxis }: Query,
): Condition[] {
  const ms = (minutes: number): number => Math.min(Math.round(60_000 * minutes), LIMITS.timeMs + 1);
  return [
    minMinutes > 0 && sql`s.duration_ms >= ${ms(minMinutes)}`,
    maxMinutes < Infinity && sql`s.duration_ms <= ${ms(maxMinutes)}`,
    minSpeed > 0 && sql`s.average_speed >= ${minSpeed}`,
    maxSpeed < Infinity && sql`s.average_speed <= ${maxSpeed}`,
    multiAxis !== undefined && (multiAxis ? sql`s.axes <> '[]'` : sql`s.axes = '[]'`),
  ].filter((filter) => filter !== false);
}
