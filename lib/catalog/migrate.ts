import { type Kysely, sql } from "kysely";
import * as scripts from "./migrations/001_scripts.ts";
import type { Database } from "./schema.ts";

/** In order; the schema version is how many have run. One that was released never changes. */
const MIGRATIONS = [scripts];

/**
 * Brings the database up to date in one transaction, so that a crash leaves it as it was. (Kysely's
 * own migrator uses none on SQLite.) A database from a newer release is refused untouched.
 */
export async function migrate(db: Database): Promise<void> {
  await db.transaction().execute(async (trx) => {
    await sql`create table if not exists migrations (version integer primary key)`.execute(trx);
    const { rows } = await sql`select version from migrations`.execute(trx);
    if (rows.length > MIGRATIONS.length) {
      throw new Error(
        `It has schema version ${rows.length}, from a newer Scriptdeck; this one knows up to ` +
          `${MIGRATIONS.length}. Upgrade Scriptdeck. The data was not changed.`,
      );
    }
    for (let version = rows.length + 1; version <= MIGRATIONS.length; version++) {
      await MIGRATIONS[version - 1].up(trx as unknown as Kysely<unknown>);
      await sql`insert into migrations (version) values (${version})`.execute(trx);
    }
  });
}
