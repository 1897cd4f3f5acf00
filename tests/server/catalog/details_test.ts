import assert from "node:assert/strict";
import { startApp, tempFolder } from "../../support/app.ts";
import { assertConsistent, editorOf, titlesFound } from "../../support/catalog.ts";
import { cli } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { onEachEngine } from "../../support/databases.ts";
import { actions, scriptFile, zigzag } from "../../support/scripts.ts";
import { zipOf } from "../../support/zip.ts";

const clip = (name, fields = {}) => scriptFile(name, { actions: zigzag(3), ...fields });
const detailsOf = ({ description, creator, performers, videoUrl }) => (
  { description, creator, performers, videoUrl }
);

onEachEngine("details are set, edited, searched and carried by conversions", async (engine) => {
  await using app = await startApp({}, engine);
  const file = clip("a.funscript", {
    author: "Beside",
    metadata: { description: "Nul\0 here", videoUrl: "https://example.com/old", notes: "Stays" },
  });
  const entry = await app.upload(file, { performers: "Kestrel, Wren", creator: "" });
  assert.deepEqual(detailsOf(entry), {
    description: "Nul  here",
    creator: "Beside",
    performers: ["Kestrel", "Wren"],
    videoUrl: "https://example.com/old",
  });
  const edited = {
    description: "Two\nlines about tides",
    creator: "",
    performers: ["Heron"],
    videoUrl: "https://example.org/watch/42",
  };
  assert.deepEqual(detailsOf((await editorOf(app, entry).patch(edited)).json), edited);
  for (const q of ["tides", "heron", edited.videoUrl]) {
    assert.deepEqual(await titlesFound(app, q), ["a"], q);
  }
  for (const q of ["wren", "beside"]) assert.deepEqual(await titlesFound(app, q), [], q);

  const path = `/scripts/${entry.id}`;
  assert.equal((await app.request(`${path}/original`)).text, await file.text());
  for (
    const { text, json } of [
      await app.request(`${path}/download?step=halve`),
      await app.post("/convert", [], { script: entry.id }),
    ]
  ) {
    assert.deepEqual([json.metadata.notes, json.metadata.video_url], ["Stays", edited.videoUrl]);
    assert.doesNotMatch(text, /Beside|example.com/);
    assert.deepEqual(detailsOf(await app.upload(new File([text], "b.funscript"))), edited);
  }
  await assertConsistent(app);
});

Deno.test("a new revision brings its own details, except for those that were edited", async () => {
  await using app = await startApp();
  const metadata = { description: "Old", creator: "Old", performers: ["Old"] };
  const entry = await app.upload(clip("a.funscript", { metadata }), { creator: "Typed" });
  const mended = { description: "New", creator: "New", video_url: "https://example.com/new" };
  const { json } = await editorOf(app, entry).replace(clip("a.funscript", { metadata: mended }));
  assert.deepEqual(detailsOf(json), {
    description: "New",
    creator: "Typed",
    performers: ["Old"],
    videoUrl: mended.video_url,
  });
});

Deno.test("details stay text, and only http and https addresses become links", async () => {
  await using app = await startApp();
  const entry = await app.upload(clip("a.funscript"), {
    description: "<i>See</i> (https://example.com/a_(b)), ftp://example.net and data:text/html,x.",
    creator: "<u>Me</u>",
    videoUrl: "javascript:alert(1)",
  });
  const { text } = await app.request(`/scripts/${entry.id}`);
  const links = [...text.matchAll(/<a [^>]*href="([a-z]+:[^"]*)"/g)].map(([, href]) => href);
  assert.deepEqual(links.filter((href) => !href.startsWith(app.url)), [
    "https://example.com/a_(b)",
  ]);
  assert.match(text, /Video: javascript:alert/);
  assert.match((await app.request("/")).text, /By &lt;u>Me/);
  assert.doesNotMatch(text, /<[iu]>/);

  const editor = editorOf(app, entry);
  for (const [name, length] of [["description", 5000], ["creator", 200], ["videoUrl", 2000]]) {
    const { status, json } = await editor.patch({ [name]: "x".repeat(length + 1) });
    assert.deepEqual([status, json.error.message.includes(`limit is ${length}`)], [422, true]);
  }
  // A form from before there were details has no fields for them.
  await app.post(`/scripts/${entry.id}/edit`, [], { title: "New" }, editor.headers);
  assert.equal((await app.catalog.find(entry.id)).creator, "<u>Me</u>");
});

onEachEngine("pasting the name of a video or a script finds it", async (engine) => {
  await using app = await startApp({}, engine);
  for (
    const [title, ...names] of [
      ["A", "clip.funscript", "clip.twist.funscript"],
      ["B", "clip2.csv"],
      ["C", "Été 2020 (hard).funscript"],
      ["D", "walk.mp4.funscript"],
    ]
  ) await app.upload(names.map((name) => clip(name)), { title });
  for (
    const [q, expected] of Object.entries({
      "clip.mp4": "A",
      "CLIP.FUNSCRIPT": "A",
      "clip.twist.funscript": "A",
      "clip": "AB",
      "clip2.mkv": "B",
      '"C:\\My videos\\ete 2020.mp4"': "C",
      "/home/me/Été 2020 (hard).funscript": "C",
      "walk.mp4": "D",
      "walk.mp4.funscript": "D",
      "fun": "",
      "other.mp4": "",
    })
  ) assert.equal((await titlesFound(app, q)).join(""), expected, q);
});

Deno.test("a card shows the time in motion, and the liveliest axis of a still script", async () => {
  await using app = await startApp();
  await app.upload(clip("rests.funscript", { actions: actions("0:0 200:100 1800:100 2000:0") }));
  const channels = { roll: { actions: zigzag(3) }, twist: { actions: zigzag(121) } };
  const still = await app.upload(clip("still.funscript", { actions: actions("0:50"), channels }));
  const twist = await app.upload(clip("twist.funscript", channels.twist));
  const { text } = await app.request("/");
  assert.match(text, /0:02 · 500 units\/s · 20% in motion/);
  assert.match(text, /1:00 · twist: 200 units\/s · 100% in motion/);
  for (const picture of ["thumbnail.png", "heatmap.png"]) {
    const [shown, expected] = await Promise.all(
      [still, twist].map(({ id }) => app.request(`/scripts/${id}/${picture}`)),
    );
    assert.deepEqual(shown.bytes, expected.bytes);
  }
});

Deno.test("import --folder-tags adds the folders' names, and says what it did not change", async () => {
  using folder = tempFolder();
  await using app = await startApp();
  writeFiles(folder.path, {
    "in/top.funscript": { actions: zigzag(2) },
    "in/Slow/Long/a.funscript": { actions: zigzag(3), metadata: { tags: ["own", "slow"] } },
    "in/Packs/more.zip": zipOf({ "Inner/b.funscript": { actions: zigzag(4) } }),
  });
  const run = (...flags) => cli(folder.path, ["import", "in", ...flags], { env: app.env });
  await run("--folder-tags");
  const { items } = (await app.request("/api/scripts?sort=title")).json;
  assert.deepEqual(items.map(({ tags }) => tags), [
    ["Slow", "Long", "own"],
    ["Packs", "Inner"],
    [],
  ]);

  // The file that an entry was first imported from does not come back after a revision.
  const stored = await app.catalog.find(items[0].id);
  const other = await app.catalog.find(items[1].id);
  const content = { ...other, files: await app.catalog.files(other), thumbnail: new Uint8Array(1) };
  await app.catalog.addRevision(stored.id, content, "", Infinity);
  const { err } = await run("--tags", "x", "--visibility", "unlisted");
  assert.match(err, /--tags and --visibility did not change the 3 scripts already there/);
});

Deno.test("an empty catalog offers samples to those who may upload, once", async () => {
  await using closed = await startApp({ ACCESS: "read-only" });
  assert.doesNotMatch((await closed.request("/")).text, /samples/);
  await using app = await startApp();
  assert.match((await app.request("/")).text, /Add a few samples/);
  for (const _time of [1, 2]) await app.request("/samples", { method: "POST" });
  assert.equal((await app.request("/api/scripts?tag=sample")).json.items.length, 4);
  assert.equal(await app.catalog.count(), 4);
});

onEachEngine(
  "in a full catalog details cannot grow, and other edits still work",
  async (engine) => {
    await using app = await startApp({ STORAGE_LIMIT_MB: "0.05", ADMIN_TOKEN: "secret" }, engine);
    const entry = await app.upload(clip("a.funscript"), { description: "Two\nlines" });
    const editor = editorOf(app, entry);
    const onPage = (fields) => app.post(`/scripts/${entry.id}/edit`, [], fields, editor.headers);
    const inBulk = (change) =>
      app.request("/api/bulk", {
        method: "POST",
        headers: editor.headers,
        body: JSON.stringify({ ids: [entry.id], ...change }),
      });
    const long = { description: "x".repeat(5000) };
    const before = await app.catalog.find(entry.id);
    for (const { status, text } of [await editor.patch(long), await onPage(long)]) {
      assert.deepEqual([status, /catalog is full/.test(text)], [413, true]);
    }
    assert.deepEqual(await app.catalog.find(entry.id), before);

    const admin = editorOf(app, { id: entry.id, editToken: "secret" });
    assert.equal((await admin.patch({ videoUrl: "y".repeat(2000) })).status, 200);
    assert.equal((await inBulk({ addTags: ["more"] })).status, 413);
    assert.equal((await editor.patch({ title: "A longer title", tags: ["one"] })).status, 200);
    assert.equal(
      (await onPage({ title: "A longer title yet", description: "Two\r\nlines" })).status,
      303,
    );
    assert.equal((await inBulk({ removeTags: ["one"], visibility: "unlisted" })).status, 200);
    assert.equal((await editor.patch({ description: "Less" })).status, 200);
    await assertConsistent(app);
  },
);

Deno.test("a detail that one revision lacks still follows the next that states it", async () => {
  await using app = await startApp();
  const by = (creator) => clip("a.funscript", { metadata: { creator } });
  const editor = editorOf(app, await app.upload(by("First")));
  assert.equal((await editor.replace(by(undefined))).json.creator, "First");
  assert.equal((await editor.replace(by("Third"))).json.creator, "Third");
  await editor.replace(by(undefined));
  await editor.patch({ creator: "" });
  assert.equal((await editor.replace(by("Fifth"))).json.creator, "");
});

onEachEngine("deleting the newest revision takes back the details it brought", async (engine) => {
  using folder = tempFolder();
  await using old = await startApp();
  const first = clip("a.funscript", { metadata: { creator: "In the file" } });
  const entry = await old.upload(first, { creator: "Typed" });
  // As from the editor, whose file carries what was typed.
  const metadata = { creator: "Typed", description: "Slip", performers: ["Slip"] };
  await editorOf(old, entry).replace(clip("a.funscript", { metadata }));
  await editorOf(old, entry).patch({ performers: ["Edited"] });
  await cli(folder.path, ["export", "backup"], { env: old.env });
  await using restored = await startApp({}, engine);
  await cli(folder.path, ["import", "backup"], { env: restored.env });

  for (const app of [old, restored]) {
    await editorOf(app, entry).onPage({ delete: "2" });
    assert.deepEqual(detailsOf(await app.catalog.find(entry.id)), {
      description: "",
      creator: "Typed",
      performers: ["Edited"],
      videoUrl: "",
    });
    assert.deepEqual(await titlesFound(app, "slip"), []);
    await assertConsistent(app);
  }
});
