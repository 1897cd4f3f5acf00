import { Catalog } from "../server/catalog/catalog.ts";
import { Database, DatabaseError } from "../server/database/database.ts";
import { sqliteFile } from "../server/database/sqlite.ts";
import { readDatabasePlace } from "../server/startup/settings.ts";
import { CommandError } from "./command.ts";
import { statOf } from "./paths.ts";
import { userSettings } from "./user_settings.ts";

export const CATALOG_HELP =
  "\nThe catalog is the one that DATA_DIR or DATABASE_URL names. The server may be running.";

/** Does `work` on the catalog that the server would use, migrating it first. */
export async function withCatalog<T>(
  work: (catalog: Catalog, database: Database) => Promise<T>,
  { onlyToRead = false } = {},
): Promise<T> {
  let database: Database | undefined;
  try {
    const place = userSettings(readDatabasePlace);
    if (onlyToRead && !place.databaseUrl && !statOf(sqliteFile(place.dataDir))) {
      throw new CommandError(
        `There is no catalog in ${place.dataDir}. Set DATA_DIR or DATABASE_URL.`,
      );
    }
    database = await Database.open(place, { onlyToRead });
    return await work(new Catalog(database), database);
  } catch (error) {
    if (!(error instanceof DatabaseError)) throw error;
    throw new CommandError(database ? `The database failed: ${error.message}` : error.message);
  } finally {
    await database?.close();
  }
}
