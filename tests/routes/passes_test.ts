import assert from "node:assert/strict";
import { networkOrigins } from "../../lib/server/startup/network_origins.ts";
import { serverArguments } from "../../lib/server/startup/permissions.ts";
import { readSettings } from "../../lib/server/startup/settings.ts";
import { startApp, tempFolder } from "../support/app.ts";
import { onEachEngine } from "../support/databases.ts";
import { startLibrary } from "../support/media.ts";
import { ADMIN, makePass } from "../support/passes.ts";
import { spawnServer } from "../support/server_process.ts";

const envOf = (env) => new Map(Object.entries(env));
const cookieOf = ({ headers }) => ({ Cookie: headers.get("Set-Cookie").split(";")[0] });

onEachEngine("a pass signs in however it is typed, until it is deleted", async (engine) => {
  await using app = await startLibrary({}, {}, engine);
  const pass = await makePass(app);
  assert.match(pass.code, /^[a-z]{4}-[a-z]{4}-[a-z]{4}$/);
  const stored = await app.database.read((db) => db.selectFrom("passes").selectAll().execute());
  assert.doesNotMatch(JSON.stringify(stored), new RegExp(pass.code.replaceAll("-", "-?")));

  const token = pass.code.toUpperCase().replaceAll("-", " ");
  const signedIn = await app.post("/admin/sign-in", [], { token });
  assert.equal(signedIn.headers.get("Location"), "/library");
  const statuses = () =>
    Promise.all(
      [cookieOf(signedIn), pass.headers].map(async (headers) =>
        (await app.request("/api/library", { headers })).status
      ),
    );
  assert.deepEqual(await statuses(), [200, 200]);
  const remove = async () =>
    (await app.asAdmin(`/api/passes/${pass.id}`, { method: "DELETE" })).status;
  assert.deepEqual([await remove(), await remove()], [204, 404]);
  assert.deepEqual(await statuses(), [401, 403]);
});

Deno.test("after ten wrong codes in a minute, the right one has to wait too", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  const { code } = await makePass(app);
  for (let i = 0; i < 10; i++) await app.request("/admin/sign-in?token=aaaa-aaaa-aaaa");
  assert.equal((await app.request(`/admin/sign-in?token=${code}`)).status, 429);
});

Deno.test("a pass needs a name", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  for (const name of [undefined, " ", 5, "a".repeat(61)]) {
    const body = JSON.stringify({ name });
    const { status, json } = await app.request("/api/passes", {
      method: "POST",
      headers: ADMIN,
      body,
    });
    assert.equal(status, 400);
    assert.match(json.error.message, /a name of up to 60 characters/);
  }
});

Deno.test("a new pass shows an address that another device can use", () => {
  const originsOf = (env, asked = "http://localhost:8000") =>
    networkOrigins(readSettings(envOf(env)), new URL(asked));
  assert.deepEqual(originsOf({}), []);
  assert.deepEqual(originsOf({ PUBLIC_URL: "https://deck.test" }), ["https://deck.test"]);
  assert.deepEqual(originsOf({ HOST: "0.0.0.0" }, "http://nas.test:81"), ["http://nas.test:81"]);
  for (const origin of originsOf({ HOST: "0.0.0.0" })) {
    assert.match(origin, /^http:\/\/(?!127\.|0\.)[\d.]+:8000$/);
  }
});

Deno.test("with a library, every start prints a link that signs in once", async () => {
  using folder = tempFolder();
  const env = { ADMIN_TOKEN: "secret", DATA_DIR: `${folder.path}/data`, MEDIA_DIRS: folder.path };
  await using server = await spawnServer(env);
  const [path] = /\/admin\/sign-in\?token=\w{32}/.exec(server.output());
  const visit = async () => (await server.request(path)).headers.get("Location");
  assert.deepEqual([await visit(), await visit()], ["/library", "/admin?failed"]);
});

Deno.test("the server may read the media folders, and may not write there", () => {
  const flags = serverArguments(envOf({ DATA_DIR: "/srv/deck", MEDIA_DIRS: "/a/:/b c::/a" }));
  assert.deepEqual(flags.filter((flag) => /^--allow-(read|write|run)/.test(flag)), [
    "--allow-read=_build,.env,/srv/deck,/a,/b c",
    "--allow-write=/srv/deck",
    "--allow-run=ffmpeg",
  ]);
  for (
    const [env, message] of [
      [{ MEDIA_DIRS: "/a,/b" }, /no comma in their paths, separated by ":"/],
      [{ MEDIA_DIRS: "~/Videos" }, /Write the whole path/],
      [{ MEDIA_DIRS: "/a", DATABASE_URL: "postgres://db" }, /set ADMIN_TOKEN/],
      [{ MEDIA_DIRS: "/a", DENO_DEPLOY: "true" }, /Unset MEDIA_DIRS/],
    ]
  ) assert.throws(() => readSettings(envOf(env)), message);
});
