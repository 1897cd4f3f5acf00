import { type Kysely, sql } from "kysely";
import type { Details } from "../../catalog/entry.ts";
import { creditsIn } from "../../catalog/credits.ts";
import { indexBytes } from "../../catalog/rows.ts";
import { nameKey, searchColumns, termsOf } from "../../catalog/search_keys.ts";
import { BLOCK_SIZE, blockOf, SeqSet } from "../../catalog/seq_set.ts";
import { inParts, updateScripts } from "../many_rows.ts";
import type { Engine } from "../schema.ts";

const ROWS_AT_ONCE = 1000;
const FILLED_COLUMNS = {
  description: "text",
  creator: "text",
  performers: "text",
  video_url: "text",
  revised_at: "double precision",
  name_key: "text",
  format: "text",
  search_text: "text",
  size_bytes: "integer",
} as const;

interface OldRow {
  seq: number;
  title: string;
  tags: string;
  visibility: "listed" | "unlisted";
  created_at: number;
  size_bytes: number;
  search_text: string;
  details: string;
}

type NewRow = Record<keyof typeof FILLED_COLUMNS, unknown> & OldRow;

/**
 * Revisions, credits that can be edited, and a search index that also has descriptions and file
 * names. It reads no script, so its time does not depend on their size; the server measures them
 * afterwards.
 */
export async function up(
  db: Kysely<unknown>,
  engine: Engine,
  report: (done: number, total: number) => void,
): Promise<void> {
  const run = (statement: string) => sql.raw(statement).execute(db);
  const text = engine === "sqlite" ? "text" : 'text collate "C"';
  const blob = engine === "sqlite" ? "blob" : "bytea";
  const { rows: [{ count }] } = await sql<{ count: number }>`select count(*) as count from scripts`
    .execute(db);
  const total = Number(count);
  report(0, total);

  const textColumns = ["description", "creator", "performers", "video_url", "note", "name_key"];
  for (
    const column of [
      ...[...textColumns, "format"].map((name) => `${name} ${text} not null default ''`),
      "revision integer not null default 1",
      "last_revision integer not null default 1",
      "revised_at double precision not null default 0",
      `motion_hash ${text}`,
      "moving_share double precision",
      `liveliest ${text}`,
    ]
  ) await run(`alter table scripts add column ${column}`);

  await run(`create table past_revisions (
    script_id ${text} not null references scripts (id) on delete cascade,
    revision integer not null, content_hash ${text} not null, size_bytes integer not null,
    summary ${text} not null, details ${text} not null, thumbnail ${blob} not null,
    primary key (script_id, revision))`);
  await run("create index past_revisions_content on past_revisions (content_hash)");

  await run(`create table tag_counts (
    term ${text} primary key, scripts integer not null, label ${text} not null)`);
  await run(`insert into tag_counts (term, scripts, label)
    select term, scripts, label from term_counts where label is not null`);
  await run("create index tag_counts_popular on tag_counts (scripts desc, term)");
  await run("alter table totals add column index_version double precision not null default 0");
  await run("drop table term_counts");
  await run("drop table terms");
  await run(`create table term_blocks (
    term ${text} not null, block integer not null, seqs ${blob} not null,
    primary key (term, block))`);

  await fillAndIndex(db, (done) => report(done, total));
  await run("create index scripts_motion on scripts (motion_hash, seq)");
  await run("create index scripts_name on scripts (name_key, format)");
  await run("update totals set size_bytes = (select coalesce(sum(size_bytes), 0) from scripts)");
  if (engine === "postgres" && total) await run("analyze scripts, term_blocks");
}

async function fillAndIndex(db: Kysely<unknown>, report: (done: number) => void): Promise<void> {
  const places = new Map<string, number[]>();
  let block = 0;
  let done = 0;
  for (
    let rows = await rowsAfter(db, 0);
    rows.length;
    rows = await rowsAfter(db, rows.at(-1)!.seq)
  ) {
    const filled = rows.map(toNewRow);
    await updateScripts(db, FILLED_COLUMNS, filled);
    for (const { seq, visibility, search_text, tags } of filled) {
      if (visibility !== "listed") continue;
      if (blockOf(seq) !== block) await flushBlock(db, block, places);
      block = blockOf(seq);
      for (const term of termsOf(search_text, JSON.parse(tags))) {
        if (!places.has(term)) places.set(term, []);
        places.get(term)!.push(seq % BLOCK_SIZE);
      }
    }
    done += rows.length;
    report(done);
  }
  await flushBlock(db, block, places);
}

async function rowsAfter(db: Kysely<unknown>, seq: number): Promise<OldRow[]> {
  const { rows } = await sql<OldRow>`select seq, title, tags, visibility, created_at, size_bytes,
    search_text, (select details from script_details where script_id = id) as details
    from scripts where seq > ${seq} order by seq limit ${sql.lit(ROWS_AT_ONCE)}`.execute(db);
  return rows;
}

function toNewRow(row: OldRow): NewRow {
  const details: Details = JSON.parse(row.details);
  const credits = creditsIn(details);
  const labels = { ...row, ...credits, tags: JSON.parse(row.tags) };
  const { search_text } = searchColumns(labels, details.files.map(({ name }) => name));
  return {
    ...row,
    description: credits.description,
    creator: credits.creator,
    performers: JSON.stringify(credits.performers),
    video_url: credits.videoUrl,
    revised_at: row.created_at,
    name_key: nameKey(details.files[0].name),
    format: details.files[0].format ?? "",
    search_text,
    size_bytes: row.size_bytes - indexBytes(row) + indexBytes({ search_text }),
  };
}

/** Writes the places of each term within a block, and forgets them. */
async function flushBlock(
  db: Kysely<unknown>,
  block: number,
  places: Map<string, number[]>,
): Promise<void> {
  for (const part of inParts([...places])) {
    const values = part.map(([term, numbers]) => {
      const set = new SeqSet();
      for (const number of numbers) set.add(number);
      return sql`(${term}, ${block}, ${set.encode()})`;
    });
    await sql`insert into term_blocks (term, block, seqs) values ${sql.join(values)}`.execute(db);
  }
  places.clear();
}
