import type { Kysely } from "kysely";

/** Entries, their details and their files. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema.createTable("scripts")
    .addColumn("seq", "integer", (c) => c.primaryKey().autoIncrement())
    .addColumn("id", "text", (c) => c.notNull().unique())
    .addColumn("title", "text", (c) => c.notNull())
    .addColumn("tags", "text", (c) => c.notNull())
    .addColumn("visibility", "text", (c) => c.notNull())
    .addColumn("token_hash", "text", (c) => c.notNull())
    .addColumn("content_hash", "text", (c) => c.notNull())
    .addColumn("created_at", "double precision", (c) => c.notNull())
    .addColumn("actions", "integer", (c) => c.notNull())
    .addColumn("duration_ms", "integer", (c) => c.notNull())
    .addColumn("average_speed", "double precision", (c) => c.notNull())
    .addColumn("max_speed", "double precision", (c) => c.notNull())
    .addColumn("axes", "text", (c) => c.notNull())
    .execute();
  await db.schema.createIndex("scripts_content").on("scripts").column("content_hash").execute();

  await db.schema.createTable("script_details")
    .addColumn(
      "script_id",
      "text",
      (c) => c.primaryKey().references("scripts.id").onDelete("cascade"),
    )
    .addColumn("details", "text", (c) => c.notNull())
    .addColumn("thumbnail", "blob", (c) => c.notNull())
    .execute();

  await db.schema.createTable("script_files")
    .addColumn("script_id", "text", (c) => c.notNull().references("scripts.id").onDelete("cascade"))
    .addColumn("position", "integer", (c) => c.notNull())
    .addColumn("name", "text", (c) => c.notNull())
    .addColumn("bytes", "blob", (c) => c.notNull())
    .addPrimaryKeyConstraint("script_files_key", ["script_id", "position"])
    .execute();
}
