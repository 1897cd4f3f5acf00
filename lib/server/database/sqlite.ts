import { DatabaseSync, type SQLInputValue, type StatementSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { type Dialect, SqliteDialect } from "kysely";

const KEPT_STATEMENTS = 200;
/** How long to wait for another process that is writing. */
const BUSY_MS = 5000;

export function sqliteFile(folder: string): string {
  return `${folder}/scriptdeck.sqlite`;
}

/** Kysely's SQLite dialect over `node:sqlite`, on a file in `folder`. */
export async function sqliteDialect(folder: string): Promise<Dialect> {
  Deno.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const db = new DatabaseSync(sqliteFile(folder));
  db.exec(`pragma busy_timeout = ${BUSY_MS}`);
  await useWriteAheadLog(db);
  // FULL makes a commit wait for the disk, so an acknowledged upload outlives a power cut too.
  db.exec(`pragma synchronous = full;
    pragma foreign_keys = on; pragma secure_delete = on; pragma cache_size = -65536;
    pragma journal_size_limit = 16777216`);
  const statements = new Map<string, StatementSync>();

  function statementFor(sql: string): StatementSync {
    // Preparing costs as much as running a page's query. A statement that writes is not kept,
    // since it would hold on to the last file that it was given.
    if (!sql.startsWith("select")) return db.prepare(sql === "begin" ? "begin immediate" : sql);
    if (statements.size > KEPT_STATEMENTS) statements.clear();
    if (!statements.has(sql)) statements.set(sql, db.prepare(sql));
    return statements.get(sql)!;
  }
  return new SqliteDialect({
    database: {
      close: () => db.close(),
      // After a full disk SQLite rolls back by itself, and Kysely must not try again.
      get inTransaction() {
        return db.isTransaction;
      },
      prepare(sql) {
        const statement = statementFor(sql);
        return {
          reader: /^\s*(select|with|pragma)\b|\breturning\b/i.test(sql),
          all: (parameters) => statement.all(...parameters as SQLInputValue[]),
          run: (parameters) => statement.run(...parameters as SQLInputValue[]),
          iterate: (parameters) => statement.iterate(...parameters as SQLInputValue[]),
        };
      },
    },
  });
}

/** When two processes switch a new file at once, SQLite fails one without waiting for the other. */
async function useWriteAheadLog(db: DatabaseSync): Promise<void> {
  const deadline = performance.now() + BUSY_MS;
  while (true) {
    try {
      return db.exec("pragma journal_mode = wal");
    } catch (error) {
      if (!/is locked/.test(String(error)) || performance.now() > deadline) throw error;
      await sleep(10);
    }
  }
}
