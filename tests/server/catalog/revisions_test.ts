import assert from "node:assert/strict";
import { changedStretches } from "../../../lib/script/model/changed_stretches.ts";
import { formOf, startApp, tempFolder } from "../../support/app.ts";
import { assertConsistent, editorOf, titlesFound } from "../../support/catalog.ts";
import { cli } from "../../support/cli.ts";
import { onEachEngine } from "../../support/databases.ts";
import { actions, scriptFile, zigzag } from "../../support/scripts.ts";

const clip = (count, name = "clip.funscript") => scriptFile(name, { actions: zigzag(count) });
const ADMIN = { Authorization: "Bearer secret" };

onEachEngine(
  "a link shows the newest revision, and `revision` pins an older one",
  async (engine) => {
    await using app = await startApp({}, engine);
    const first = [
      new File(["\ufeff0,0\r\n900,60\r\n"], "first.csv"),
      new File(["0,0\n400,50"], "first.roll.csv"),
    ];
    const entry = await app.upload(first, { title: "Mine", tags: "kept", creator: "Me" });
    const path = `/scripts/${entry.id}`;
    const FILES = ["/download", "/heatmap.png", "/heatmap.svg", "/thumbnail.png", "/original"];
    const fetchAll = (query = "") =>
      Promise.all(FILES.map(async (file) => (await app.request(path + file + query)).bytes));
    const before = await fetchAll();
    const cached = await app.request(`${path}/heatmap.png`);
    const askAgain = () =>
      app.request(`${path}/heatmap.png`, {
        headers: { "If-None-Match": cached.headers.get("ETag") },
      });
    assert.equal((await askAgain()).status, 304);

    const { json } = await editorOf(app, entry).replace(clip(9, "second.funscript"), {
      note: "Longer",
    });
    assert.deepEqual(
      [entry.revision, json.revision, json.title, json.tags, json.creator, json.stats.actions],
      [1, 2, "Mine", ["kept"], "Me", 9],
    );
    assert.deepEqual(await fetchAll("?revision=1"), before);
    (await fetchAll()).forEach((bytes, i) => assert.notDeepEqual(bytes, before[i], FILES[i]));
    assert.deepEqual(before.at(-1), await first[0].bytes());
    assert.equal((await app.request(`${path}/original?revision=1&file=1`)).text, "0,0\n400,50");
    assert.equal((await app.request(`${path}/original?file=1`)).status, 404);
    assert.equal((await askAgain()).status, 200);
    for (const picture of ["/heatmap.png", "/thumbnail.png"]) {
      assert.match((await app.request(path + picture)).headers.get("Cache-Control"), /no-cache/);
    }
    assert.match((await app.request(path)).text, /og:image" content="[^"]*revision=2/);
    assert.match((await app.request("/")).text, /thumbnail.png\?revision=2/);
    assert.deepEqual(await titlesFound(app, "second.mp4"), ["Mine"]);
    assert.deepEqual(await titlesFound(app, "first.mp4"), []);

    const pinned = (await app.request(`${path}?revision=1`)).text;
    assert.match(pinned, /This is revision 1/);
    const links = pinned.match(/"\/(convert|restim)\?[^"]*|\/(download|original|heatmap)[^"]*/g);
    assert.ok(links.length > 6);
    assert.deepEqual(links.filter((link) => !link.includes("revision=1")), []);
    const converted = await app.post("/convert", [], { script: entry.id, revision: "1" });
    assert.equal(converted.json.actions.length, 2);
    for (
      const [revision, status] of [["3", 404], ["0", 400], ["1.5", 400], ["9".repeat(30), 400]]
    ) {
      for (const file of ["", ...FILES]) {
        assert.equal((await app.request(`${path}${file}?revision=${revision}`)).status, status);
      }
    }
    await assertConsistent(app);
  },
);

onEachEngine(
  "restoring copies a revision, and a deleted number is not used again",
  async (engine) => {
    await using app = await startApp({}, engine);
    const entry = await app.upload(clip(3));
    const editor = editorOf(app, entry);
    const newest = async () => (await app.request(`/api/scripts/${entry.id}`)).json.stats.actions;
    await editor.replace(clip(4), { note: "<b>Four</b>" });
    await editor.onPage({ restore: "1" });
    assert.deepEqual(await editor.history(), ["3 Restored revision 1", "2 <b>Four</b>", "1 "]);
    assert.equal(await newest(), 3);
    assert.match((await app.request(`/scripts/${entry.id}`)).text, /&lt;b>Four/);

    await editor.onPage({ delete: "3" });
    assert.equal(await newest(), 4);
    await editor.onPage({ delete: "1" });
    assert.equal((await editor.onPage({ delete: "1" })).status, 404);
    assert.equal((await editor.onPage({ delete: "2" })).status, 409);
    assert.equal((await editor.replace(clip(5))).json.revision, 4);
    assert.equal((await app.request(`/scripts/${entry.id}/original?revision=3`)).status, 404);
    await assertConsistent(app);
    await app.catalog.remove([entry.id]);
    await assertConsistent(app);
  },
);

onEachEngine("replacements at once lose none, up to the limit of 50", async (engine) => {
  await using app = await startApp({}, engine);
  // SQLite has one instance, and PostgreSQL may have many.
  await using other = engine === "postgres" ? await startApp(app.env) : undefined;
  const entry = await app.upload(clip(2));
  const editors = [editorOf(app, entry), editorOf(other ?? app, entry)];
  const files = Array.from({ length: 52 }, (_, i) => clip(i + 3));
  const replies = [];
  // More at once would not fit into the queue of work.
  for (const half of [files.slice(0, 26), files.slice(26)]) {
    replies.push(...await Promise.all(half.map((file, i) => editors[i % 2].replace(file))));
  }
  const refused = replies.filter(({ status }) => status !== 200);
  assert.equal(refused.length, 3);
  assert.match(refused[0].json.error.message, /may have 50 revisions/);
  for (const [i, { json: { revision } }] of replies.entries()) {
    if (!revision) continue;
    const { text } = await app.request(`/scripts/${entry.id}/original?revision=${revision}`);
    assert.equal(text, await files[i].text());
  }
  await assertConsistent(app);
});

onEachEngine("a broken file or a full catalog changes nothing", async (engine) => {
  await using app = await startApp({ STORAGE_LIMIT_MB: "0.15", ADMIN_TOKEN: "secret" }, engine);
  const entry = await app.upload(clip(2500));
  const editor = editorOf(app, entry);
  assert.equal((await editor.replace(clip(2501))).status, 200);
  const before = await app.catalog.find(entry.id);
  for (
    const [files, fields, status, message] of [
      [new File(["{"], "bad.funscript"), {}, 422, /bad.funscript/],
      [[clip(3), clip(3, "other.funscript")], {}, 422, /2 scripts/],
      [[], {}, 400, /Choose a file/],
      [clip(3), { note: "x".repeat(201) }, 422, /limit is 200/],
      [clip(2502), {}, 413, /catalog is full/],
    ]
  ) {
    const reply = await editor.replace(files, fields);
    assert.equal(reply.status, status);
    assert.match(reply.json.error.message, message);
  }
  assert.equal((await editor.onPage({ restore: "1" })).status, 413);
  assert.deepEqual(await app.catalog.find(entry.id), before);
  await editor.onPage({ delete: "1" });
  assert.equal((await editor.replace(clip(2502))).status, 200);
  const byAdmin = { method: "PUT", headers: ADMIN, body: formOf(clip(2503)) };
  assert.equal((await app.request(`/api/scripts/${entry.id}/file`, byAdmin)).status, 200);
  await assertConsistent(app);
});

Deno.test("a changed stretch reaches from the last equal point to the next", () => {
  const stretches = (before, after, gapMs = 0) =>
    changedStretches(actions(before), actions(after), gapMs)
      .map(({ startMs, endMs }) => `${startMs}-${endMs}`).join(" ");
  const base = "0:0 100:100 200:0 300:100 400:0 500:100 600:0";
  assert.equal(stretches(base, base), "");
  assert.equal(stretches(base, base.replace("100:100", "50:50 100:100")), "");
  const twice = base.replace("100:100", "100:80").replace("500:100", "500:99");
  assert.equal(stretches(base, twice), "0-200 400-600");
  assert.equal(stretches(base, twice, 200), "0-600");
  assert.equal(stretches(base, `${base} 900:50`), "600-900");
  assert.equal(stretches(base, base.replace("200:0 300:100 ", "")), "100-400");
});

Deno.test("the page of revisions tells what changed on each axis", async () => {
  await using app = await startApp();
  const entry = await app.upload([clip(200), clip(5, "clip.roll.funscript")]);
  const mended = zigzag(200).with(121, { at: 60_500, pos: 40 });
  await editorOf(app, entry).replace([
    scriptFile("clip.funscript", { actions: mended }),
    clip(5, "clip.twist.funscript"),
  ]);
  const { text } = await app.request(`/scripts/${entry.id}/revisions`);
  for (
    const part of [
      "The stroke axis changed in 1 stretch.",
      "1:00 to 1:01",
      "The roll axis was removed.",
      "The twist axis was added.",
    ]
  ) assert.ok(text.includes(part), part);
  assert.doesNotMatch(text, /Restore|Replace the files/);
});

onEachEngine("an export carries revisions and details", async (engine) => {
  using folder = tempFolder();
  await using old = await startApp();
  const stated = { creator: "In the file", description: "Also in the file" };
  const entry = await old.upload(
    scriptFile("a.funscript", { actions: zigzag(3), metadata: stated }),
  );
  const editor = editorOf(old, entry);
  for (const count of [4, 5, 6]) await editor.replace(clip(count), { note: `With ${count}` });
  for (const revision of ["2", "4"]) await editor.onPage({ delete: revision });
  await editor.patch({ creator: "", performers: ["A, B"], videoUrl: "https://example.com/v" });
  await cli(folder.path, ["export", "backup"], { env: old.env });

  await using app = await startApp({}, engine);
  assert.equal((await cli(folder.path, ["import", "backup"], { env: app.env })).code, 0);
  const everything = async ({ catalog }) => {
    const newest = await catalog.find(entry.id);
    const first = await catalog.atRevision(newest, 1);
    const files = [...await catalog.files(newest), ...await catalog.files(first)];
    return [newest, first, files.map(({ name, bytes }) => [name, [...bytes]])];
  };
  assert.deepEqual(await everything(app), await everything(old));
  assert.equal((await editorOf(app, entry).replace(clip(7))).json.revision, 5);
  await assertConsistent(app);

  const manifest = `${folder.path}/backup/manifest.json`;
  const disordered = Deno.readTextFileSync(manifest).replace('"revision":1', '"revision":3');
  Deno.writeTextFileSync(manifest, disordered);
  const { err } = await cli(folder.path, ["import", "backup"], { env: { DATA_DIR: folder.path } });
  assert.match(err, /revisions are not in order/);
});
