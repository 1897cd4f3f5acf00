import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { serverPermissions } from "../../lib/server/permissions.ts";
import { tempFolder } from "../support/app.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";
import { ROOT, spawnServer } from "../support/server_process.ts";

Deno.test("kill -9 in a stream of uploads loses none that was acknowledged, and leaves no half entry", async () => {
  using data = tempFolder();
  const env = { DATA_DIR: `${data.path}/a b/new`, RATE_LIMIT: "0" };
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
});

Deno.test("the start task serves, and ends cleanly on a signal", async () => {
  using data = tempFolder();
  const task = (env) =>
    new Deno.Command(Deno.execPath(), {
      args: ["task", "start"],
      env,
      cwd: ROOT,
      stdout: "piped",
      stderr: "piped",
    });
  const server = await spawnServer({ DATA_DIR: data.path }, task);
  const { status } = await server.request("/healthz");
  assert.deepEqual([status, (await server.kill("SIGTERM")).code], [200, 0]);
});

Deno.test("the server may listen on its port and keep its data, and nothing more", () => {
  const flags = serverPermissions(new Map([["DATA_DIR", "/srv/deck"], ["PORT", "81"]]));
  assert.deepEqual(flags.filter((flag) => !flag.startsWith("--allow-env=PORT,")), [
    "--no-prompt",
    "--allow-net=127.0.0.1:81",
    "--allow-read=_build,/srv/deck",
    "--allow-write=/srv/deck",
  ]);
});

Deno.test("a bad setting or a busy port stops the start with a clear message", async () => {
  using data = tempFolder();
  await assert.rejects(
    spawnServer({ PORT: "eighty" }),
    /cannot start. PORT must be a whole number.*"eighty"/,
  );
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
