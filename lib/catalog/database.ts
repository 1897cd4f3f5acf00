import { Kysely } from "kysely";
import { migrate } from "./migrate.ts";
import type { Engine, Queries, Schema } from "./schema.ts";

/** The database failed: it is down, full or damaged. The message holds no stored data. */
export class DatabaseError extends Error {
  override readonly name = "DatabaseError";
}

export interface DatabasePlace {
  dataDir: string;
  /** PostgreSQL's address. Without it, SQLite in `dataDir`. */
  databaseUrl?: string;
}

/** An open database of either engine. Whatever fails in it fails as a `DatabaseError`. */
export class Database {
  readonly #queries: Queries;
  #lastWrite: Promise<unknown> = Promise.resolve();

  private constructor(queries: Queries, readonly engine: Engine) {
    this.#queries = queries;
  }

  /** Opens it, creating and migrating as needed. Only the engine in use is loaded. */
  static async open({ dataDir, databaseUrl }: DatabasePlace): Promise<Database> {
    const engine = databaseUrl ? "postgres" : "sqlite";
    let queries: Queries | undefined;
    try {
      const dialect = databaseUrl
        ? (await import("./postgres.ts")).postgresDialect(databaseUrl)
        : await (await import("./sqlite.ts")).sqliteDialect(dataDir);
      queries = new Kysely<Schema>({ dialect });
      await migrate(queries, engine);
      return new Database(queries, engine);
    } catch (error) {
      await queries?.destroy();
      const place = databaseUrl ? "at DATABASE_URL" : `in ${dataDir}`;
      throw new DatabaseError(`The database ${place} does not open: ${causeOf(error)}`);
    }
  }

  async read<T>(work: (db: Queries) => Promise<T>): Promise<T> {
    try {
      return await work(this.#queries);
    } catch (error) {
      throw new DatabaseError(causeOf(error));
    }
  }

  /** Runs `work` in a transaction. When this returns, its changes are on the disk. */
  write<T>(work: (db: Queries) => Promise<T>): Promise<T> {
    // Writes take turns anyway. Waiting here, they hold no connection that a page could use.
    const written = this.#lastWrite.then(() => this.read((db) => db.transaction().execute(work)));
    this.#lastWrite = written.catch(() => {});
    return written;
  }

  close(): Promise<void> {
    return this.#queries.destroy();
  }
}

function causeOf(error: unknown): string {
  const { message, code } = error as Error & { code?: string };
  return message || code || String(error);
}
