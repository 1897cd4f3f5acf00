import { type ColumnDefinitionBuilder, type Kysely, sql } from "kysely";
import type { Engine } from "../schema.ts";

/** Entries with their details and files, the search index, and the admin's sessions. */
export async function up(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const isSqlite = engine === "sqlite";
  // Both engines then order text by its bytes, whatever the server's locale.
  const text = isSqlite ? "text" : sql`text collate "C"`;
  const blob = isSqlite ? "blob" : "bytea";
  const required = (column: ColumnDefinitionBuilder) => column.notNull();
  const ofScript = (column: ColumnDefinitionBuilder) =>
    column.notNull().references("scripts.id").onDelete("cascade");

  await db.schema.createTable("scripts")
    .addColumn(
      "seq",
      "integer",
      (c) => isSqlite ? c.primaryKey().autoIncrement() : c.primaryKey().generatedAlwaysAsIdentity(),
    )
    .addColumn("id", text, (c) => c.notNull().unique())
    .addColumn("title", text, required)
    .addColumn("tags", text, required)
    .addColumn("visibility", text, required)
    .addColumn("token_hash", text, required)
    .addColumn("owner_hash", text)
    .addColumn("content_hash", text, required)
    .addColumn("created_at", "double precision", required)
    .addColumn("size_bytes", "integer", required)
    .addColumn("actions", "integer", required)
    .addColumn("duration_ms", "integer", required)
    .addColumn("average_speed", "double precision", required)
    .addColumn("max_speed", "double precision", required)
    .addColumn("axes", text, required)
    .addColumn("sort_title", text, required)
    .addColumn("search_text", text, required)
    .addColumn("tag_keys", text, required)
    .execute();
  const indexes = {
    content: ["content_hash"],
    owner: ["owner_hash", "seq"],
    newest: ["visibility", "seq"],
    title: ["visibility", "sort_title", "seq"],
    duration: ["visibility", "duration_ms", "seq"],
    speed: ["visibility", "average_speed", "seq"],
  };
  for (const [name, columns] of Object.entries(indexes)) {
    await db.schema.createIndex(`scripts_${name}`).on("scripts").columns(columns).execute();
  }

  await db.schema.createTable("script_details")
    .addColumn("script_id", text, (c) => ofScript(c).primaryKey())
    .addColumn("details", text, required)
    .addColumn("thumbnail", blob, required)
    .execute();
  await db.schema.createTable("script_files")
    .addColumn("script_id", text, ofScript)
    .addColumn("position", "integer", required)
    .addColumn("name", text, required)
    .addColumn("bytes", blob, required)
    .addPrimaryKeyConstraint("script_files_key", ["script_id", "position"])
    .execute();

  const keyOrder = sql.raw(isSqlite ? "without rowid" : "");
  await db.schema.createTable("terms")
    .addColumn("term", text, required)
    .addColumn("seq", "integer", required)
    .addPrimaryKeyConstraint("terms_key", ["term", "seq"])
    .modifyEnd(keyOrder).execute();
  await db.schema.createTable("term_counts")
    .addColumn("term", text, (c) => c.primaryKey())
    .addColumn("scripts", "integer", required)
    .addColumn("label", text)
    .modifyEnd(keyOrder).execute();
  await sql`create index term_counts_tags on term_counts (scripts desc, term) where label is not null`
    .execute(db);

  await db.schema.createTable("totals").addColumn("size_bytes", "double precision", required)
    .execute();
  await sql`insert into totals (size_bytes) values (0)`.execute(db);
  await db.schema.createTable("admin_sessions")
    .addColumn("token_hash", text, (c) => c.primaryKey())
    .addColumn("expires_at", "double precision", required)
    .execute();
}
