import assert from "node:assert/strict";
import { writeEntry } from "../../../lib/cli/export.ts";
import { startApp, tempFolder } from "../../support/app.ts";
import { editorOf } from "../../support/catalog.ts";
import { cli, listFiles } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { onEachEngine } from "../../support/databases.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";
import { zipOf } from "../../support/zip.ts";

onEachEngine(
  "import walks a folder past a bad file, and a second run adds nothing",
  async (engine) => {
    using folder = tempFolder();
    await using app = await startApp({}, engine);
    writeFiles(folder.path, {
      "in/a.funscript": { actions: zigzag(3), metadata: { tags: ["own"] } },
      "in/a.twist.funscript": { actions: zigzag(4) },
      "in/deep/b.csv": "0,0\n500,100",
      "in/deep/same as b.csv": "0,0\n500,100",
      "in/deep/bad.funscript": "{",
      "in/more.zip": zipOf({ "c.funscript": { actions: zigzag(5) } }),
      "in/a.mp4": "video",
      "in/facts.json": { other: 1 },
    });
    const run = () => cli(folder.path, ["import", "in"], { env: app.env });
    assert.match(
      (await run()).err,
      /bad.funscript: .*\nImported 3 scripts; 1 already there; 1 failed/,
    );
    const again = await run();
    assert.deepEqual([again.code, /Imported 0 scripts; 4 already/.test(again.err)], [1, true]);
    writeFiles(folder.path, { "in/deep/b.roll.csv": "0,0\n9,9" });
    assert.match((await run()).err, /has it without its axis files.* as a new revision/);
    const { items } = (await app.request("/api/scripts?sort=title")).json;
    assert.deepEqual(
      items.map(({ title, tags, stats }) => [title, ...tags, ...stats.axes].join()),
      ["a,own,twist", "b", "c"],
    );
  },
);

onEachEngine("an export from SQLite restores ids, files, ownership and edits", async (engine) => {
  using folder = tempFolder();
  await using old = await startApp();
  const files = [
    scriptFile(`${"長".repeat(200)}.funscript`, { actions: zigzag(3) }),
    new File(["0,0\n500,100"], `${"長".repeat(200)}.roll.funscript`),
  ];
  const reply = await old.post("/api/scripts", files, { visibility: "unlisted" });
  const { id, editToken } = reply.json;
  const patch = (app, body) =>
    app.request(`/api/scripts/${id}`, {
      method: "PATCH",
      headers: { Authorization: `Bearer ${editToken}` },
      body: JSON.stringify(body),
    });
  await patch(old, { title: "../../Edited: 1/2", tags: ["a, b"] });
  await old.upload(new File(["1,25\n1,75\n2,25"], "beats.txt"), { from: "beats" });
  await old.upload(new File(["1,25\n1,75\n2,25"], "beats.txt"), { from: "beats" });
  assert.equal((await cli(folder.path, ["export", "backup"], { env: old.env })).code, 0);
  assert.ok(
    listFiles(folder.path).every((path) =>
      /^backup\/(manifest.json|scripts\/[^/]+\/[^/]+)$/.test(path)
    ),
  );
  assert.match((await cli(folder.path, ["export", "backup"], { env: old.env })).err, /not empty/);

  await using app = await startApp({}, engine);
  assert.match(
    (await cli(folder.path, ["import", "."], { env: app.env })).err,
    /^backup.manifest.json: This is an export.*\nImported 0/,
  );
  const zipped = listFiles(folder.path).map((
    path,
  ) => [path, Deno.readFileSync(`${folder.path}/${path}`)]);
  const { results } =
    (await app.post("/api/uploads", new File([zipOf(Object.fromEntries(zipped))], "backup.zip")))
      .json;
  assert.deepEqual(
    [/This is an export/.test(results[0].error.message), await app.catalog.count()],
    [true, 0],
  );
  for (const summary of [/Imported 3 scripts; 0/, /Imported 0 scripts; 3/]) {
    assert.match((await cli(folder.path, ["import", "backup"], { env: app.env })).err, summary);
  }
  assert.deepEqual(
    await Array.fromAsync(app.catalog.entries()),
    await Array.fromAsync(old.catalog.entries()),
  );
  assert.equal((await app.request(`/scripts/${id}/original?file=1`)).text, await files[1].text());
  assert.equal((await app.request(`/scripts/${id}/download`)).json.axes.length, 1);
  const headers = { Cookie: reply.headers.get("Set-Cookie").split(";")[0] };
  assert.match((await app.request("/mine", { headers })).text, /Edited: 1\/2/);
  assert.equal((await patch(app, { title: "Again" })).status, 200);
});

Deno.test("a damaged, unfinished or newer export says what is wrong with it", async () => {
  using folder = tempFolder();
  await using app = await startApp();
  await app.upload(scriptFile("a.funscript", { actions: zigzag(3) }));
  await cli(folder.path, ["export", "backup"], { env: app.env });
  const path = `${folder.path}/backup/manifest.json`;
  const manifest = Deno.readTextFileSync(path);
  for (
    const [from, to, message] of [
      [/"sha256":"./, '"sha256":"x', /sha256 is wrong/],
      [/"sha256":"\w+/, `"sha256":"${"0".repeat(64)}`, /has changed since the export/],
      ['"path":"', '"path":"../', /leaves the folder/],
      [/"entries":[^]*/, '"entries":null}', /not finished/],
      ['"version":2', '"version":3', /newer Scriptdeck/],
      [/\]\}\s*$/, "", /damaged/],
    ]
  ) {
    Deno.writeTextFileSync(path, manifest.replace(from, to));
    const { code, err } = await cli(folder.path, ["import", "backup"], {
      env: { DATA_DIR: `${folder.path}/new` },
    });
    assert.ok(code > 0);
    assert.match(err, message);
  }
});

Deno.test("import applies its flags to an export, or refuses them", async () => {
  using folder = tempFolder();
  await using old = await startApp();
  const { id } = await old.upload(scriptFile("a.funscript", { actions: zigzag(3) }), { tags: "a" });
  await cli(folder.path, ["export", "backup"], { env: old.env });
  await using app = await startApp();
  const run = (...flags) => cli(folder.path, ["import", "backup", ...flags], { env: app.env });

  for (
    const [flags, message] of [
      [["--from", "csv"], /--from does not apply to an export/],
      [["--visibility", "listed", "--visibility", "unlisted"], /--visibility is given as both/],
    ]
  ) {
    const { code, err } = await run(...flags);
    assert.deepEqual([code, await app.catalog.count()], [2, 0]);
    assert.match(err, message);
  }
  assert.equal((await run("--visibility", "Unlisted", "--tags", "b")).code, 0);
  const { visibility, tags } = await app.catalog.find(id);
  assert.deepEqual([visibility, tags], ["unlisted", ["b"]]);
  assert.match((await run("--visibility", "listed")).err, /--visibility did not change/);
  assert.equal((await cli(folder.path, ["migrate", "backup"], { env: app.env })).code, 2);
});

Deno.test("importing a folder with an export in it publishes no past revision", async () => {
  using folder = tempFolder();
  await using old = await startApp();
  const clip = (count) => scriptFile("a.funscript", { actions: zigzag(count) });
  const entry = await old.upload(clip(3), { visibility: "unlisted" });
  await editorOf(old, entry).replace(clip(4));
  await cli(folder.path, ["export", "in/backup"], { env: old.env });
  const { err } = await cli(folder.path, ["import", "in"], {
    env: { DATA_DIR: `${folder.path}/new` },
  });
  assert.match(err, /This is an export.*\nImported 0 scripts/);
});

Deno.test("an export keeps a script whose newest revision is deleted meanwhile", async () => {
  using folder = tempFolder();
  await using app = await startApp();
  const first = scriptFile("a.funscript", { actions: zigzag(3) });
  const entry = await app.upload(first);
  await editorOf(app, entry).replace(scriptFile("a.funscript", { actions: zigzag(4) }));
  const readEarlier = await app.catalog.find(entry.id);
  await app.catalog.removeRevision(entry.id, 2);
  const { revision, files } = await writeEntry(app.catalog, folder.path, readEarlier);
  assert.equal(revision, 1);
  assert.equal(Deno.readTextFileSync(`${folder.path}/${files[0].path}`), await first.text());
});
