import { randomBytes } from "node:crypto";
import { type ColumnDefinitionBuilder, type Kysely, sql } from "kysely";
import type { Engine } from "../schema.ts";

/** Passes with their sessions, the secret that signs links, and the library's index and history. */
export async function up(db: Kysely<unknown>, engine: Engine): Promise<void> {
  const text = engine === "sqlite" ? "text" : sql`text collate "C"`;
  // It holds any size or time exactly, and both drivers give it as a number.
  const number = "double precision";
  const key = (column: ColumnDefinitionBuilder) => column.primaryKey();
  const required = (column: ColumnDefinitionBuilder) => column.notNull();

  await db.schema.createTable("passes")
    .addColumn("id", text, key)
    .addColumn("name", text, required)
    .addColumn("code_hash", text, (c) => c.notNull().unique())
    .addColumn("created_at", number, required)
    .execute();
  await db.schema.createTable("pass_sessions")
    .addColumn("token_hash", text, key)
    .addColumn("pass_id", text, (c) => c.notNull().references("passes.id").onDelete("cascade"))
    .addColumn("expires_at", number, required)
    .execute();
  await db.schema.createTable("link_secret").addColumn("secret", text, required).execute();
  await sql`insert into link_secret (secret) values (${randomBytes(32).toString("hex")})`
    .execute(db);

  await db.schema.createTable("library_videos")
    .addColumn("id", text, key)
    .addColumn("root", text, required)
    .addColumn("path", text, required)
    .addColumn("size_bytes", number, required)
    .addColumn("modified_at", number, required)
    .addColumn("added_at", number, required)
    .addColumn("status", text, required)
    .addColumn("fingerprint", text)
    .addColumn("facts", text)
    .execute();
  await db.schema.createTable("library_files")
    .addColumn("id", text, key)
    .addColumn("root", text, required)
    .addColumn("path", text, required)
    .addColumn("size_bytes", number, required)
    .addColumn("modified_at", number, required)
    .addColumn("scripts", text, required)
    .execute();
  await db.schema.createTable("library_history")
    .addColumn(
      "video_id",
      text,
      (c) => c.primaryKey().references("library_videos.id").onDelete("cascade"),
    )
    .addColumn("position_ms", number)
    .addColumn("played_at", number)
    .addColumn("favourite", "integer")
    .addColumn("variant", text)
    .addColumn("preset", text)
    .addColumn("offset_ms", number)
    .addColumn("projection", text)
    .addColumn("pairs", text)
    .execute();
}
