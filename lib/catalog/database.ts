import { Kysely } from "kysely";
import { migrate } from "./migrate.ts";
import type { Database, Schema } from "./schema.ts";
import { sqliteDialect } from "./sqlite.ts";

/** Opens the catalog's database, creating and migrating it as needed. */
export async function openDatabase({ dataDir }: { dataDir: string }): Promise<Database> {
  const db = new Kysely<Schema>({ dialect: sqliteDialect(dataDir) });
  try {
    await migrate(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
