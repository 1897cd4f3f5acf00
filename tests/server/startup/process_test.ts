import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { Database } from "../../../lib/server/database/database.ts";
import { serverArguments } from "../../../lib/server/startup/permissions.ts";
import { tempFolder } from "../../support/app.ts";
import { emptyStore, onEachEngine, postgresTest, runSql } from "../../support/databases.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";
import { ROOT, spawnServer, taskCommand } from "../../support/server_process.ts";

onEachEngine(
  "kill -9 in a stream of uploads loses none that was acknowledged, and leaves no half entry",
  async (engine) => {
    await using store = await emptyStore(engine);
    const env = { ...store.env, RATE_LIMIT: "0" };
    const acknowledged = new Map();
    await using first = await spawnServer(env);
    let count = 100;
    await Promise.allSettled([1, 2, 3, 4].map(async () => {
      while (count < 200) {
        const file = scriptFile("a.funscript", { actions: zigzag(count++) });
        acknowledged.set((await first.upload(file)).id, file);
        if (acknowledged.size === 12) first.kill("SIGKILL");
      }
    }));
    assert.equal((await first.kill("SIGKILL")).signal, "SIGKILL");

    await using second = await spawnServer(env);
    assert.ok(acknowledged.size >= 12);
    for (const [id, file] of acknowledged) {
      assert.equal((await second.request(`/scripts/${id}/original`)).text, await file.text());
    }
    for (const { id, stats } of (await second.request("/api/scripts")).json.items) {
      assert.equal(
        (await second.request(`/scripts/${id}/download`)).json.actions.length,
        stats.actions,
      );
    }
  },
);

Deno.test("the start task serves, and ends cleanly on a signal", async () => {
  using data = tempFolder();
  const server = await spawnServer({ DATA_DIR: data.path }, taskCommand("start"));
  const { status } = await server.request("/healthz");
  assert.deepEqual([status, (await server.kill("SIGTERM")).code], [200, 0]);
});

Deno.test("the server may listen on its port and keep its data, and nothing more", () => {
  const flags = serverArguments(new Map([["DATA_DIR", "/srv/deck"], ["PORT", "81"]]));
  assert.deepEqual(flags.filter((flag) => !flag.startsWith("--allow-env=PORT,")), [
    "--no-config",
    "--no-prompt",
    "--allow-net=127.0.0.1:81",
    "--allow-read=_build,.env,/srv/deck",
    "--allow-write=/srv/deck",
    "_build/main.js",
  ]);
});

Deno.test("a bad setting or a busy port stops the start with a clear message", async () => {
  using data = tempFolder();
  await assert.rejects(
    spawnServer({ PORT: "eighty" }),
    /cannot start. PORT must be a whole number.*"eighty"/,
  );
  for (
    const [env, message] of [
      [{ ACCESS: "public" }, /ACCESS must be open, read-only or private/],
      [
        { TRUST_PROXY: "maybe", RATE_LIMIT: "-1" },
        /TRUST_PROXY must be true or false.*RATE_LIMIT must be/,
      ],
      [
        { DATABASE_URL: "mysql://me:secret@host" },
        /DATABASE_URL must be a postgres:\/\/ address\.$/m,
      ],
      [{ DATABASE_URL: "postgres://127.0.0.1:9/none" }, /database at DATABASE_URL does not open/],
      [{ DATABASE_URL: "postgres://127.0.0.1:9/none", ACCESS: "private" }, /set ADMIN_TOKEN/],
      [{ DENO_DEPLOY: "true" }, /uploads would be lost/],
    ]
  ) await assert.rejects(spawnServer(env), message);
  await assert.rejects(spawnServer({ PUBLIC_URL: "deck.test" }), /PUBLIC_URL must be an http/);
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  await assert.rejects(
    spawnServer({ PORT: `${taken.addr.port}`, DATA_DIR: data.path }),
    /is in use/,
  );
});

Deno.test("a database from a newer release is refused untouched", async () => {
  using data = tempFolder();
  const env = { DATA_DIR: data.path };
  await (await spawnServer(env)).kill("SIGINT");
  const file = `${data.path}/scriptdeck.sqlite`;
  const db = new DatabaseSync(file);
  db.exec("insert into migrations select max(version) + 1 from migrations");
  db.close();
  const before = Deno.readFileSync(file);
  await assert.rejects(spawnServer(env), /from a newer Scriptdeck/);
  assert.deepEqual(Deno.readFileSync(file), before);
});

Deno.test("the first start prints a sign-in link, and keeps only the token's hash", async () => {
  using data = tempFolder();
  const env = { DATA_DIR: `${data.path}/a b/new` };
  const first = await spawnServer(env);
  await first.kill("SIGINT");
  const [path, token] = /\/admin\/sign-in\?token=(\w+)/.exec(first.output());
  assert.ok(!Deno.readTextFileSync(`${env.DATA_DIR}/admin-token.sha256`).includes(token));
  await using second = await spawnServer(env);
  assert.match(
    (await second.request(path)).headers.get("Set-Cookie"),
    /^scriptdeck_admin=.*HttpOnly/,
  );
  assert.doesNotMatch(second.output(), /token/);
});

/** The server's command, bound by file permissions. Root has to give up two capabilities for that. */
function boundByPermissions(env) {
  const dropped = "-dac_override,-dac_read_search";
  const prefix = Deno.uid() === 0
    ? ["setpriv", `--bounding-set=${dropped}`, `--inh-caps=${dropped}`]
    : [];
  const [program, ...args] = [
    ...prefix,
    Deno.execPath(),
    "run",
    ...serverArguments(new Map(Object.entries(env))),
  ];
  return new Deno.Command(program, { args, env, cwd: ROOT, stdout: "piped", stderr: "piped" });
}

/** Expects the start to fail with one line. A server that does start is ended. */
async function assertNoStart(env, message: RegExp) {
  const starting = spawnServer(env, boundByPermissions).then((server) => server.kill("SIGKILL"));
  await assert.rejects(starting, (error) => {
    assert.match(error.message, /^The server ended: Scriptdeck cannot start\. .*\n$/);
    assert.match(error.message, message);
    return true;
  });
}

Deno.test("a token file that cannot be used stops the start with a clear message", async () => {
  using data = tempFolder();
  const env = { DATA_DIR: data.path };
  const file = `${data.path}/admin-token.sha256`;
  Deno.writeTextFileSync(file, "a".repeat(64), { mode: 0 });
  await assertNoStart(env, /admin-token.sha256 cannot be read \(Permission denied/);
  Deno.chmodSync(file, 0o600);
  Deno.writeTextFileSync(file, "my password");
  await assertNoStart(env, /admin-token.sha256 does not hold a token's hash/);
  Deno.writeTextFileSync(file, "", { mode: 0o400 });
  await assertNoStart(env, /admin-token.sha256 cannot be written/);
});

Deno.test("a read-only SQLite file stops the start with a clear message", async () => {
  using data = tempFolder();
  const env = { DATA_DIR: data.path };
  await (await spawnServer(env, boundByPermissions)).kill("SIGINT");
  Deno.chmodSync(`${data.path}/scriptdeck.sqlite`, 0o444);
  await assertNoStart(env, /readonly database.*let this user write to.*scriptdeck.sqlite/);
});

postgresTest("a database that is not UTF-8 stops the start, but can be read out", async () => {
  for (const encoding of ["LATIN1", "SQL_ASCII"]) {
    await using store = await emptyStore(
      "postgres",
      `encoding ${encoding} locale 'C' template template0`,
    );
    const databaseUrl = store.env.DATABASE_URL;
    await assertNoStart(store.env, new RegExp(`encoding is ${encoding}, .* needs UTF-8`));
    assert.deepEqual(
      await runSql(databaseUrl, "select from pg_tables where schemaname = 'public'"),
      [],
    );
    await (await Database.open({ databaseUrl }, { onlyToRead: true })).close();
  }
});
