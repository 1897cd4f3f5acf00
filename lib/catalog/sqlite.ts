import { DatabaseSync, type SQLInputValue } from "node:sqlite";
import { type Dialect, SqliteDialect } from "kysely";

/** Kysely's SQLite dialect over `node:sqlite`, on a file in `folder`. */
export function sqliteDialect(folder: string): Dialect {
  Deno.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const db = new DatabaseSync(`${folder}/scriptdeck.sqlite`);
  // FULL makes a commit wait for the disk, so an acknowledged upload outlives a power cut too.
  db.exec(`pragma busy_timeout = 5000; pragma journal_mode = wal; pragma synchronous = full;
    pragma foreign_keys = on; pragma secure_delete = on`);
  return new SqliteDialect({
    database: {
      close: () => db.close(),
      prepare(sql) {
        const statement = db.prepare(sql);
        return {
          reader: /^\s*(select|with)\b|\breturning\b/i.test(sql),
          all: (parameters) => statement.all(...parameters as SQLInputValue[]),
          run: (parameters) => statement.run(...parameters as SQLInputValue[]),
          iterate: (parameters) => statement.iterate(...parameters as SQLInputValue[]),
        };
      },
    },
  });
}
