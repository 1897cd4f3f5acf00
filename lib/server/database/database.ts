import { Kysely, sql } from "kysely";
import { InputError } from "../../script/model/input_error.ts";
import { Refusal } from "../http/refusal.ts";
import { migrate } from "./migrate.ts";
import type { Engine, Queries, Schema } from "./schema.ts";

const SQLITE_ADVICE = ". If it is read-only, let this user write to the folder, to " +
  "scriptdeck.sqlite, and to the -wal and -shm files beside it.";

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

  /**
   * Opens it, creating and migrating as needed. Only the engine in use is loaded. One that could not
   * store every upload is refused, unless it is opened `onlyToRead`: its scripts can still be saved.
   */
  static async open(
    { dataDir, databaseUrl }: DatabasePlace,
    { onlyToRead = false } = {},
  ): Promise<Database> {
    const engine = databaseUrl ? "postgres" : "sqlite";
    let queries: Queries | undefined;
    try {
      const dialect = databaseUrl
        ? (await import("./postgres.ts")).postgresDialect(databaseUrl)
        : await (await import("./sqlite.ts")).sqliteDialect(dataDir);
      queries = new Kysely<Schema>({ dialect });
      if (databaseUrl && !onlyToRead) await checkEncoding(queries);
      await migrate(queries, engine);
      if (!onlyToRead) await checkWritable(queries);
      return new Database(queries, engine);
    } catch (error) {
      await queries?.destroy();
      const cause = causeOf(error);
      const advice = !databaseUrl && /readonly|unable to open/.test(cause) ? SQLITE_ADVICE : "";
      const place = databaseUrl ? "at DATABASE_URL" : `in ${dataDir}`;
      throw new DatabaseError(`The database ${place} does not open: ${cause}${advice}`);
    }
  }

  async read<T>(work: (db: Queries) => Promise<T>): Promise<T> {
    try {
      return await work(this.#queries);
    } catch (error) {
      // The work itself has refused, and a transaction is undone.
      if (error instanceof Refusal || error instanceof InputError) throw error;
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

/** In another encoding, PostgreSQL refuses some titles or miscounts their letters. */
async function checkEncoding(db: Queries): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const encoding = rows[0].server_encoding;
  if (encoding === "UTF8") return;
  throw new Error(
    `Its encoding is ${encoding}, and Scriptdeck needs UTF-8. Make one with ` +
      '"createdb --encoding=UTF8 --template=template0 NAME". The commands export and import move ' +
      "any scripts over.",
  );
}

/** SQLite opens a read-only file without a word, and would fail only at the first upload. */
async function checkWritable(db: Queries): Promise<void> {
  await sql`delete from migrations where version < 0`.execute(db);
}

function causeOf(error: unknown): string {
  const { message, code } = error as Error & { code?: string };
  return message || code || String(error);
}
