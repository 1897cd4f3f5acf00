import { createHash } from "node:crypto";
import { type Dialect, PostgresDialect, type PostgresPool } from "kysely";
// @ts-types="@types/pg"
import pg from "pg";

const PREPARED_STATEMENTS = 300;

interface Connection {
  query(text: string, values: unknown[]): Promise<pg.QueryResult>;
  release(): void;
}

/** Kysely's PostgreSQL dialect over a pool that outlives an outage. */
export function postgresDialect(url: string): Dialect {
  const pool = new pg.Pool({
    connectionString: url,
    max: 8,
    connectionTimeoutMillis: 5000,
    query_timeout: 30_000,
    keepAlive: true,
  });
  // Without listeners a dropped connection would end the process. The next query reports it.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  // Planning costs more than running a page's query, so reads are prepared once a connection.
  const names = new Map<string, string>();
  function nameOf(text: string): string | undefined {
    if (text.startsWith("select") && !names.has(text) && names.size < PREPARED_STATEMENTS) {
      names.set(text, createHash("sha1").update(text).digest("hex"));
    }
    return names.get(text);
  }

  async function connect(): Promise<Connection> {
    const client = await pool.connect();
    let failed = false;
    return {
      query: (text: string, values: unknown[]) =>
        client.query({ name: nameOf(text), text, values }).catch((error) => {
          failed = true;
          throw error;
        }),
      // After a timeout a connection may be stuck for good, so none is used again after a failure.
      release: () => client.release(failed),
    };
  }
  return new PostgresDialect({
    pool: { connect, end: () => pool.end() } as unknown as PostgresPool,
  });
}
