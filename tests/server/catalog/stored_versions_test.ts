import assert from "node:assert/strict";
import { gunzipSync } from "node:zlib";
import { SCHEMA_VERSION } from "../../../lib/server/database/migrate.ts";
import { startApp } from "../../support/app.ts";
import { cli } from "../../support/cli.ts";
import { emptyStore, onEachEngine, runSql } from "../../support/databases.ts";
import { fixtureJson, FIXTURES } from "../../support/scripts.ts";
import { assertLibraryWhole } from "../../support/stored_library.ts";

/** Checks everything that the release which wrote the fixture had been given. */
async function assertWhole(env, version: number) {
  await using app = await startApp(env);
  const { cookie, scripts } = fixtureJson(`stored/${version}/expected.json`);
  for (const { editToken, files, firstFile = files[0], ...entry } of scripts) {
    const { url: _url, ...stored } = (await app.request(`/api/scripts/${entry.id}`)).json;
    for (const [key, value] of Object.entries(entry)) assert.deepEqual(stored[key], value, key);
    for (const [i, text] of files.entries()) {
      assert.equal((await app.request(`/scripts/${entry.id}/original?file=${i}`)).text, text);
    }
    assert.equal((await app.request(`/scripts/${entry.id}/original?revision=1`)).text, firstFile);
    for (const path of ["", "/thumbnail.png", "/download"]) {
      assert.equal((await app.request(`/scripts/${entry.id}${path}`)).status, 200);
    }
    const found = await app.request(
      `/api/scripts?${new URLSearchParams({ q: entry.title, tag: entry.tags[0] })}`,
    );
    assert.equal(found.json.items.length, entry.visibility === "listed" ? 1 : 0);
    assert.ok(
      (await app.request("/mine", { headers: { Cookie: cookie } })).text.includes(entry.id),
    );
    const headers = { Authorization: `Bearer ${editToken}` };
    assert.equal(
      (await app.request(`/api/scripts/${entry.id}`, { method: "DELETE", headers })).status,
      204,
    );
  }
  assert.deepEqual([scripts.length, await app.catalog.count(), await app.catalog.popularTags()], [
    3,
    0,
    [],
  ]);
}

for (let version = 1; version <= SCHEMA_VERSION; version++) {
  const folder = `${FIXTURES}/stored/${version}`;
  const { library } = fixtureJson(`stored/${version}/expected.json`);
  onEachEngine(`a database of schema version ${version} opens whole`, async (engine) => {
    await using store = await emptyStore(engine);
    if (engine === "sqlite") {
      Deno.writeFileSync(
        `${store.env.DATA_DIR}/scriptdeck.sqlite`,
        gunzipSync(Deno.readFileSync(`${folder}/scriptdeck.sqlite.gz`)),
      );
    } else await runSql(store.env.DATABASE_URL, Deno.readTextFileSync(`${folder}/postgres.sql`));
    await assertWhole(store.env, version);
    if (!library) return;
    const code = engine === "sqlite" ? library.code : library.postgresCode;
    await assertLibraryWhole(store.env, library.id, code);
  });

  Deno.test(`an export made at schema version ${version} restores whole`, async () => {
    await using store = await emptyStore("sqlite");
    assert.equal((await cli(folder, ["import", "export"], { env: store.env })).code, 0);
    await assertWhole(store.env, version);
    if (library) await assertLibraryWhole(store.env, library.id);
  });
}
