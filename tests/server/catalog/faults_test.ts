import assert from "node:assert/strict";
import { sql } from "kysely";
import pg from "pg";
import { Database } from "../../../lib/server/database/database.ts";
import { describeUpload } from "../../../lib/server/catalog/describe_upload.ts";
import { newIdentity } from "../../../lib/server/access/tokens.ts";
import { Importer } from "../../../lib/cli/importer.ts";
import { startApp, tempFolder } from "../../support/app.ts";
import { cli } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { emptyStore, onEachEngine, postgresTest, runSql } from "../../support/databases.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";
import { spawnServer } from "../../support/server_process.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(5000) });

Deno.test("a full disk gives 503 and no half entry, and the app goes on when there is room", async () => {
  await using app = await startApp();
  const { id } = await app.upload(CLIP);
  const allowPages = (count) =>
    app.database.read((db) => sql.raw(`pragma max_page_count = ${count}`).execute(db));
  await allowPages(1);
  const { status, json, headers } = await app.post("/api/scripts", CLIP);
  assert.deepEqual([status, json.error.code, headers.get("Retry-After")], [
    503,
    "unavailable",
    "5",
  ]);
  assert.deepEqual((await app.request("/api/scripts")).json.items.map((item) => item.id), [id]);
  await allowPages(1e6);
  await app.upload(CLIP);
  assert.equal(await app.catalog.count(), 2);
});

/** Passes connections on to a database, until it is cut. */
function relay(url: URL) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const open = new Set<Deno.Conn>();
  let up = true;
  const drop = () =>
    open.forEach((conn) => open.delete(conn) && Promise.try(() => conn.close()).catch(() => {}));
  (async () => {
    for await (const near of listener) {
      open.add(near);
      if (!up) drop();
      else {
        const far = await Deno.connect({ hostname: url.hostname, port: Number(url.port || 5432) });
        open.add(far);
        Promise.allSettled([
          near.readable.pipeTo(far.writable),
          far.readable.pipeTo(near.writable),
        ]);
      }
    }
  })();
  return {
    url: Object.assign(new URL(url), { port: listener.addr.port }).href,
    set: (isUp: boolean) => (up = isUp) || drop(),
    [Symbol.dispose]: () => (listener.close(), drop()),
  };
}

postgresTest("a database outage gives 503, and the app recovers without a restart", async () => {
  await using store = await emptyStore("postgres");
  using line = relay(new URL(store.env.DATABASE_URL));
  await using server = await spawnServer({ DATABASE_URL: line.url });
  const { id } = await server.upload(CLIP);
  const statuses = async () => [
    ...await Promise.all(
      ["/healthz", "/", `/scripts/${id}`, "/convert"].map(async (path) =>
        (await server.request(path)).status
      ),
    ),
    (await server.post("/api/scripts", CLIP)).status,
  ];
  line.set(false);
  assert.deepEqual(await statuses(), [503, 503, 503, 200, 503]);
  line.set(true);
  assert.deepEqual(await statuses(), [200, 200, 200, 200, 201]);
});

postgresTest("in an outage, pages that need no database work for a signed-in admin", async () => {
  await using store = await emptyStore("postgres");
  using line = relay(new URL(store.env.DATABASE_URL));
  await using server = await spawnServer({ DATABASE_URL: line.url, ADMIN_TOKEN: "admin token" });
  const signedIn = await server.post("/admin/sign-in", [], { token: "admin token" });
  const headers = { Cookie: signedIn.headers.get("Set-Cookie").split(";")[0] };
  const get = (path) => server.request(path, { headers });

  line.set(false);
  for (
    const path of ["/convert", "/restim", "/generate", "/play", "/device", "/upload", "/admin"]
  ) {
    assert.equal((await get(path)).status, 200, path);
  }
  assert.equal((await server.post("/api/convert", CLIP, {}, headers)).status, 200);
  assert.equal((await get("/")).status, 503);
  line.set(true);
  assert.match((await get("/convert")).text, /Signed in as admin/);

  // A database that takes the question and never answers.
  const blocker = new pg.Client(store.env.DATABASE_URL);
  await blocker.connect();
  await blocker.query("begin; lock table admin_sessions");
  const { status } = await get("/convert");
  await blocker.end();
  assert.equal(status, 200);
});

postgresTest(
  "two instances start together on an empty database, and share uploads and sign-ins",
  async () => {
    await using store = await emptyStore("postgres");
    const env = { ...store.env, ADMIN_TOKEN: "admin token", ACCESS: "private" };
    const started = await Promise.all([spawnServer(env), spawnServer(env)]);
    await using first = started[0];
    await using second = started[1];
    const signedIn = await first.post("/admin/sign-in", [], { token: env.ADMIN_TOKEN });
    const headers = { Cookie: signedIn.headers.get("Set-Cookie").split(";")[0] };
    const uploads = await Promise.all(
      Array.from(
        { length: 12 },
        (_, i) => started[i % 2].upload(CLIP, { tags: i % 3 ? "a,b" : "b,a" }, headers),
      ),
    );
    assert.equal(
      (await second.request(`/scripts/${uploads[0].id}/original`)).text,
      await CLIP.text(),
    );
    assert.match((await first.request("/", { headers })).text, /a · 12/);
    await second.post("/admin", [], {}, headers);
    assert.equal((await first.request("/", { headers })).status, 401);
  },
);

postgresTest("a PostgreSQL database from a newer release is refused untouched", async () => {
  await using store = await emptyStore("postgres");
  const databaseUrl = store.env.DATABASE_URL;
  await runSql(
    databaseUrl,
    "create table migrations (version integer primary key); insert into migrations values (99)",
  );
  await assert.rejects(Database.open({ databaseUrl }), /version 99, from a newer Scriptdeck/);
  assert.deepEqual(
    await runSql(databaseUrl, "select tablename from pg_tables where schemaname = 'public'"),
    [{ tablename: "migrations" }],
  );
});

onEachEngine(
  "past the storage limit only the admin can upload, until something is deleted",
  async (engine) => {
    await using app = await startApp({ STORAGE_LIMIT_MB: "0.15", ADMIN_TOKEN: "secret" }, engine);
    const headers = { Authorization: "Bearer secret" };
    const first = await app.upload(CLIP);
    const { status, json } = await app.post("/api/scripts", CLIP);
    assert.deepEqual([status, json.error.code], [413, "storage_full"]);
    for (const { id } of [first, await app.upload(CLIP, {}, headers)]) {
      await app.request(`/api/scripts/${id}`, { method: "DELETE", headers });
    }
    await app.upload(CLIP);
  },
);

onEachEngine("an import passes over what another stored after it had looked", async (engine) => {
  await using app = await startApp({}, engine);
  const upload = describeUpload([{ name: CLIP.name, bytes: await CLIP.bytes() }]);
  const importers = [new Importer(app.catalog), new Importer(app.catalog)];
  const restored = newIdentity().identity;
  for (const importer of importers) await importer.add({ upload, ...newIdentity() });
  // An export may hold the same bytes under two links, and both have to come back.
  for (const importer of importers) await importer.add({ upload, identity: restored }, "id");
  for (const importer of importers) await importer.flush();
  assert.deepEqual(importers.map(({ added, skipped }) => [added, skipped]), [[2, 0], [0, 2]]);
  await app.upload(CLIP);
  assert.equal(await app.catalog.count(), 3);
});

onEachEngine("two imports at once into a new catalog make no duplicates", async (engine) => {
  await using store = await emptyStore(engine);
  using folder = tempFolder();
  for (let i = 2; i < 152; i++) {
    writeFiles(folder.path, { [`${i}.funscript`]: { actions: zigzag(i) } });
  }
  const runs = await Promise.all([1, 2].map(() => cli(folder.path, ["import", "."], store)));
  assert.deepEqual(runs.map(({ code }) => code), [0, 0], runs[0].err + runs[1].err);
  const [first, second] = runs.map(({ err }) => /Imported (\d+) \w+; (\d+) already/.exec(err));
  assert.deepEqual([1, 2].map((i) => Number(first[i]) + Number(second[i])), [150, 150]);
});
