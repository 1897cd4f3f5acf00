import assert from "node:assert/strict";
import { BLOCK_SIZE } from "../../../lib/server/catalog/seq_set.ts";
import { describeUpload } from "../../../lib/server/catalog/describe_upload.ts";
import { startApp } from "../../support/app.ts";
import { assertConsistent, titlesFound } from "../../support/catalog.ts";
import { cli } from "../../support/cli.ts";
import { emptyStore, onEachEngine } from "../../support/databases.ts";
import { makeOldCatalog, withTables } from "../../support/old_catalog.ts";
import { actions, zigzag } from "../../support/scripts.ts";
import { ROOT } from "../../support/server_process.ts";

function uploadOf(name, content) {
  const text = typeof content === "string" ? content : JSON.stringify(content);
  return describeUpload([{ name, bytes: new TextEncoder().encode(text) }]);
}

const titled = (upload, title) => ({ ...upload, labels: { ...upload.labels, title } });

onEachEngine(
  "older scripts are searched, measured and compared after an upgrade",
  async (engine) => {
    await using store = await emptyStore(engine);
    const metadata = {
      title: "Named",
      description: "About\0tides",
      video_url: "https://example.com/v",
    };
    const rests = uploadOf("harbour.funscript", {
      actions: actions("0:0 200:100 1000:100"),
      metadata,
    });
    const still = uploadOf("still.funscript", {
      actions: actions("0:50"),
      channels: { roll: { actions: zigzag(9) } },
    });
    const [restsId, stillId, csvId, beatsId, unreadableId] = await makeOldCatalog(store.env, [
      rests,
      { ...still, thumbnail: new Uint8Array(1) },
      uploadOf("other.csv", "0,0\n200,100\n1000,100"),
      uploadOf("harbour.txt", "0.4\n1\n1.7"),
      {
        ...titled(rests, "Unreadable"),
        files: [{ name: "x.funscript", bytes: new Uint8Array(1) }],
      },
    ]);
    await using app = await startApp({ ...store.env, ADMIN_TOKEN: "secret" });
    assert.deepEqual(await titlesFound(app, "harbour.mp4"), ["harbour", "Named", "Unreadable"]);
    assert.deepEqual(await titlesFound(app, "tides named"), ["Named"]);
    assert.equal((await app.catalog.find(restsId)).videoUrl, metadata.video_url);

    const headers = { Authorization: "Bearer secret" };
    while (/Still measuring/.test((await app.request("/admin/duplicates", { headers })).text));
    assert.deepEqual(await app.catalog.duplicates(), [[restsId, csvId], [unreadableId, beatsId]]);
    assert.equal((await app.catalog.find(restsId)).stats.movingShare, 0.2);
    assert.equal((await app.catalog.find(stillId)).liveliest.axis, "roll");
    assert.deepEqual(
      (await app.request(`/scripts/${stillId}/thumbnail.png`)).bytes,
      still.thumbnail,
    );
    await assertConsistent(app);
  },
);

onEachEngine("an upgrade that is killed changes nothing, and the next one ends", async (engine) => {
  await using store = await emptyStore(engine);
  const shape = { ...uploadOf("a.csv", "0,0\n500,100"), thumbnail: new Uint8Array(1) };
  const count = BLOCK_SIZE + 100;
  const titleOf = (i) => i % 1000 === 400 ? `rare ${i}` : "x";
  await makeOldCatalog(
    store.env,
    Array.from({ length: count }, (_, i) => titled(shape, titleOf(i))),
  );

  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", `${ROOT}/_build/main.js`, "migrate"],
    cwd: import.meta.dirname,
    env: store.env,
    stderr: "piped",
  }).spawn();
  for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
    if (text.includes("Upgrading the database: 0 of")) child.kill("SIGKILL");
  }
  assert.equal((await child.status).signal, "SIGKILL");
  const versions = await withTables(
    store.env,
    (db) => db.selectFrom("migrations").selectAll().execute(),
  );
  assert.deepEqual(versions.map(({ version }) => version), [1]);

  const { code, err } = await cli(ROOT, ["migrate"], { env: store.env });
  assert.equal(code, 0);
  assert.match(err, /Upgrading the database: 16,484 of 16,484 scripts/);
  await using app = await startApp(store.env);
  const found = async (query) =>
    (await app.request(`/api/scripts?${query}`)).json.items.map(({ title }) => title);
  // The last of these is in the second block of the index.
  const rare = Array.from({ length: 17 }, (_, i) => `rare ${1000 * i + 400}`);
  assert.deepEqual(await found("q=rare&order=asc"), rare);
  assert.deepEqual(await found("q=rare&sort=title"), rare.toSorted());
  assert.deepEqual((await found("q=a.csv&sort=title")).slice(16, 18), ["rare 9400", "x"]);
});
