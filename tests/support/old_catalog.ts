import { Kysely, sql } from "kysely";
import { hashToken, newToken } from "../../lib/server/access/tokens.ts";
import { inParts } from "../../lib/server/database/many_rows.ts";
import * as firstSchema from "../../lib/server/database/migrations/001_scripts.ts";
import { postgresDialect } from "../../lib/server/database/postgres.ts";
import { sqliteDialect } from "../../lib/server/database/sqlite.ts";
import { fold, tagTerm } from "../../lib/server/catalog/search_keys.ts";

/** Does `work` on a catalog's database without migrating it. */
export async function withTables(env, work) {
  const dialect = env.DATABASE_URL
    ? postgresDialect(env.DATABASE_URL)
    : await sqliteDialect(env.DATA_DIR);
  const db = new Kysely({ dialect });
  try {
    return await work(db);
  } finally {
    await db.destroy();
  }
}

/**
 * Makes a catalog of schema version 1 from any number of uploads, and gives their ids. The stored
 * fixture is too small to interrupt or to time. Of the old search index, only the tags are filled.
 */
export function makeOldCatalog(env, uploads): Promise<string[]> {
  return withTables(env, (db) =>
    db.transaction().execute(async (trx) => {
      await firstSchema.up(trx, env.DATABASE_URL ? "postgres" : "sqlite");
      await sql`create table migrations (version integer primary key)`.execute(trx);
      await trx.insertInto("migrations").values({ version: 1 }).execute();
      const entries = uploads.map((upload) => ({ ...upload, id: newToken() }));
      const tables = {
        scripts: entries.map(scriptRow),
        script_details: entries.map(({ id, details, thumbnail }) => (
          { script_id: id, details: JSON.stringify(details), thumbnail }
        )),
        script_files: entries.flatMap(({ id, files }) =>
          files.map(({ name, bytes }, position) => ({ script_id: id, position, name, bytes }))
        ),
        term_counts: tagCounts(entries),
      };
      for (const [table, rows] of Object.entries(tables)) {
        for (const part of inParts(rows)) await trx.insertInto(table).values(part).execute();
      }
      return entries.map(({ id }) => id);
    }));
}

function scriptRow({ id, labels: { title, tags, visibility }, stats, files, contentHash }) {
  return {
    id,
    title,
    tags: JSON.stringify(tags),
    visibility,
    token_hash: hashToken(id),
    content_hash: contentHash,
    created_at: Date.now(),
    size_bytes: files[0].bytes.length + 60 * title.length,
    actions: stats.actions,
    duration_ms: stats.durationMs,
    average_speed: stats.averageSpeed,
    max_speed: stats.maxSpeed,
    axes: JSON.stringify(stats.axes),
    sort_title: fold(title),
    search_text: title,
    tag_keys: tags.map((tag) => `\n${tagTerm(tag)}\n`).join(""),
  };
}

function tagCounts(entries) {
  const tags = entries.flatMap(({ labels }) => labels.visibility === "listed" ? labels.tags : []);
  return [...Map.groupBy(tags, tagTerm)]
    .map(([term, same]) => ({ term, scripts: same.length, label: same[0] }));
}
