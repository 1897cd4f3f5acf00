import pg from "pg";

const SERVER_URL = Deno.env.get("TEST_DATABASE_URL");

export const HAS_POSTGRES = !!SERVER_URL;

/** Runs SQL on a PostgreSQL database, and gives the rows. */
export async function runSql(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** The settings for a catalog of its own, which is deleted afterwards. */
export async function emptyStore(engine: string, postgresOptions = "") {
  const folder = Deno.makeTempDirSync({ prefix: "scriptdeck-" });
  const name = `scriptdeck_${crypto.randomUUID().slice(0, 8)}`;
  const env: Record<string, string> = { DATA_DIR: folder };
  if (engine === "postgres") {
    await runSql(SERVER_URL, `create database ${name} ${postgresOptions}`);
    env.DATABASE_URL = Object.assign(new URL(SERVER_URL), { pathname: name }).href;
  }
  return {
    env,
    async [Symbol.asyncDispose]() {
      Deno.removeSync(folder, { recursive: true });
      if (env.DATABASE_URL) await runSql(SERVER_URL, `drop database ${name} with (force)`);
    },
  };
}

/** A test that is shown as ignored without `TEST_DATABASE_URL`. */
export function postgresTest(name: string, fn: () => Promise<void>) {
  // `pg` closes its sockets a moment after its pool has ended.
  Deno.test({ name, fn, ignore: !HAS_POSTGRES, sanitizeOps: false, sanitizeResources: false });
}

export function onEachEngine(name: string, fn: (engine: string) => Promise<void>) {
  Deno.test(`SQLite: ${name}`, () => fn("sqlite"));
  postgresTest(`PostgreSQL: ${name}`, () => fn("postgres"));
}
