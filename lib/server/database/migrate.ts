import { setTimeout as sleep } from "node:timers/promises";
import { type Kysely, sql } from "kysely";
import { counted, formatCount } from "../../script/model/wording.ts";
import * as scripts from "./migrations/001_scripts.ts";
import * as library from "./migrations/002_library.ts";
import * as revisions from "./migrations/003_revisions.ts";
import type { Engine, Queries } from "./schema.ts";

/** Hears how many of the stored scripts a migration has gone through. */
type Report = (done: number, total: number) => void;

interface Migration {
  up(db: Kysely<unknown>, engine: Engine, report: Report): Promise<void>;
}

/** In order; the schema version is how many have run. One that was released never changes. */
const MIGRATIONS: Migration[] = [scripts, library, revisions];

export const SCHEMA_VERSION: number = MIGRATIONS.length;
/** Any number that no other program on the database locks. */
const LOCK = 0x5c21_d3c4;
const REPORT_EVERY_MS = 1000;

/**
 * Brings the database up to date in one transaction, so that a crash leaves it as it was. (Kysely's
 * own migrator uses none on SQLite.) A database from a newer release is refused untouched.
 */
export async function migrate(db: Queries, engine: Engine): Promise<void> {
  await db.transaction().execute(async (trx) => {
    // Instances that start together take turns. On SQLite the transaction itself is the lock.
    if (engine === "postgres") await takeLock(trx);
    await sql`create table if not exists migrations (version integer primary key)`.execute(trx);
    const { rows } = await sql<{ version: number }>`select version from migrations`.execute(trx);
    const current = Math.max(0, ...rows.map(({ version }) => version));
    if (current > SCHEMA_VERSION) {
      throw new Error(
        `It has schema version ${current}, from a newer Scriptdeck; this one knows up to ` +
          `${SCHEMA_VERSION}. Upgrade Scriptdeck. The data was not changed.`,
      );
    }
    for (let version = current + 1; version <= SCHEMA_VERSION; version++) {
      await MIGRATIONS[version - 1].up(trx as unknown as Kysely<unknown>, engine, progressLines());
      await sql`insert into migrations (version) values (${version})`.execute(trx);
    }
  });
}

/** Asks again and again, since another instance may migrate for longer than a query may wait. */
async function takeLock(db: Queries): Promise<void> {
  const attempt = sql<{ taken: boolean }>`select pg_try_advisory_xact_lock(${
    sql.lit(LOCK)
  }) as taken`;
  while (!(await attempt.execute(db)).rows[0].taken) await sleep(50);
}

/** Writes to standard error, unless there are no scripts to wait for. */
function progressLines(): Report {
  let reportedAt = -Infinity;
  return (done, total) => {
    const isDue = done === total || performance.now() - reportedAt >= REPORT_EVERY_MS;
    if (!total || !isDue) return;
    reportedAt = performance.now();
    console.error(`Upgrading the database: ${formatCount(done)} of ${counted(total, "script")}.`);
  };
}
