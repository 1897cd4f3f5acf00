import assert from "node:assert/strict";
import { unzipSync } from "fflate";
import { newIdentity } from "../../../lib/server/access/tokens.ts";
import { describeUpload } from "../../../lib/server/catalog/describe_upload.ts";
import { startApp } from "../../support/app.ts";
import { assertConsistent, confirm, editorOf, titlesFound } from "../../support/catalog.ts";
import { onEachEngine } from "../../support/databases.ts";
import { lifelike, scriptFile, zigzag } from "../../support/scripts.ts";

const ADMIN = { Authorization: "Bearer secret" };
const OWNER = { Cookie: `scriptdeck_owner=${"a".repeat(32)}` };
const clip = (name, count = 3, more = {}) =>
  scriptFile(`${name}.funscript`, { actions: zigzag(count), ...more });
const bulk = (app, body, headers = ADMIN) =>
  app.request("/api/bulk", { method: "POST", headers, body: JSON.stringify(body) });
const submit = (app, fields, headers = ADMIN) =>
  app.request("/bulk", { method: "POST", headers, body: new URLSearchParams(fields) });

async function fill(app, count, titleOf) {
  const shape = describeUpload([{ name: "a.funscript", bytes: await clip("a").bytes() }]);
  const items = Array.from({ length: count }, (_, i) => ({
    upload: { ...shape, labels: { ...shape.labels, title: titleOf(i) } },
    ...newIdentity(),
  }));
  await app.catalog.add(items);
  return items.map(({ identity }) => identity.id);
}

onEachEngine("a bulk change is made to all of its scripts or to none", async (engine) => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" }, engine);
  const a = await app.upload(clip("a"), { tags: "Été,old" }, OWNER);
  const b = await app.upload(clip("b"), { tags: "new" }, OWNER);
  const full = await app.upload(clip("full"), { tags: [...Array(50).keys()].join() });
  const everything = () => Array.fromAsync(app.catalog.entries());
  const before = await everything();
  const ids = [a.id, b.id];
  for (
    const [body, headers, status, message] of [
      [{ ids, delete: true }, {}, 401, /cannot change 2 of/],
      [{ ids, delete: true }, editorOf(app, a).headers, 403, /cannot change 1 of/],
      [{ ids: [...ids, full.id], delete: true }, OWNER, 401, /cannot change 1 of/],
      [{ ids: [...ids, "0".repeat(32)], delete: true }, ADMIN, 404, /No script has the id/],
      [{ ids: [...ids, "\0"], delete: true }, ADMIN, 404, /No script has the id/],
      [{ ids: [...ids, full.id], addTags: ["x"] }, ADMIN, 422, /"full": That is 51 tags/],
      [{ ids: Array(1001).fill(a.id), delete: true }, ADMIN, 413, /limit is 1,000/],
      [{ ids, delete: true, addTags: ["x"] }, ADMIN, 400, /not both/],
      [{ ids, addTags: ["x"], removeTags: ["X"] }, ADMIN, 400, /in both/],
      [{ ids, delete: "no" }, ADMIN, 400, /delete is missing or wrong/],
      [{ ids, delete: false }, ADMIN, 400, /Say what to do/],
      [{ delete: true }, ADMIN, 400, /ids is missing/],
      [{ ids, visibility: "hidden" }, ADMIN, 422, /listed or unlisted/],
    ]
  ) {
    const reply = await bulk(app, body, headers);
    assert.equal(reply.status, status, reply.text);
    assert.match(reply.json.error.message, message);
  }
  assert.deepEqual(await everything(), before);

  const retag = { ids: [...ids, a.id], addTags: ["New"], removeTags: ["ete"] };
  assert.deepEqual((await bulk(app, retag, OWNER)).json, { changed: 1 });
  assert.deepEqual((await everything()).slice(0, 2).map(({ tags }) => tags), [["old", "New"], [
    "new",
  ]]);
  assert.deepEqual((await bulk(app, { ids, visibility: "unlisted" }, OWNER)).json, { changed: 2 });
  assert.deepEqual(await titlesFound(app, ""), ["full"]);
  await assertConsistent(app);
  assert.deepEqual((await bulk(app, { ids, delete: true }, OWNER)).json, { changed: 2 });
  await assertConsistent(app);
});

onEachEngine("all that match a search are deleted only as they were confirmed", async (engine) => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" }, engine);
  const ids = await fill(app, 1500, (i) => i < 1200 ? `slip ${i}` : `good ${i}`);
  const thousand = { ids: ids.slice(500), addTags: ["many"] };
  assert.deepEqual((await bulk(app, thousand)).json, { changed: 1000 });
  const { next } = (await app.request("/api/scripts?q=slip&sort=title")).json;
  const fields = { list: `/?q=slip&sort=title&cursor=${next}`, all: "on", do: "delete" };
  assert.equal((await submit(app, fields, OWNER)).status, 401);
  const question = await submit(app, fields);
  assert.match(question.text, /Delete 1,200 scripts\?/);

  await app.upload(clip("slip of another"));
  const again = await confirm(app, "/bulk", question.text, ADMIN);
  assert.match(again.text, /Delete 1,201 scripts\?.*has changed/s);
  assert.equal(await app.catalog.count(), 1501);
  const done = await confirm(app, "/bulk", again.text, ADMIN);
  assert.equal(done.headers.get("Location"), "/?q=slip&sort=title&deleted=1201");
  assert.deepEqual(await app.catalog.popularTags().then(([tag]) => tag.scripts), 300);
  await assertConsistent(app);
});

Deno.test("a selection reaches no further than its list", async () => {
  await using app = await startApp({ ACCESS: "private", ADMIN_TOKEN: "secret" });
  const { id } = await app.upload(clip("own"), {}, { ...ADMIN, ...OWNER });
  await app.upload(clip("other"), { visibility: "unlisted" }, ADMIN);
  const zipOfAll = (list, headers) => submit(app, { list, all: "", do: "download" }, headers);
  assert.equal((await zipOfAll("/", OWNER)).status, 401);
  assert.equal((await zipOfAll("/mine?unlisted", {})).status, 400);
  const namesIn = async (reply) => Object.keys(unzipSync((await reply).bytes));
  assert.deepEqual(await namesIn(zipOfAll("/mine?unlisted", OWNER)), ["own.funscript"]);
  assert.deepEqual(await namesIn(zipOfAll("/mine?unlisted", ADMIN)), ["other.funscript"]);
  const reply = await submit(app, { list: "//example.com/?q=a", id, do: "unlisted" });
  assert.equal(reply.headers.get("Location"), "/?q=a&changed=1");
});

Deno.test("the list of unlisted scripts says when it is empty, and a search leads back to it", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  const pageAt = async (path) => (await app.request(path, { headers: ADMIN })).text;
  assert.match(await pageAt("/mine?unlisted"), /No script is unlisted/);
  assert.match(
    await pageAt("/mine?unlisted&q=none"),
    /href="\/mine\?unlisted="[^>]*>Show everything/,
  );
});

Deno.test("a zip has the newest files as they were sent, and namesakes keep their axes", async () => {
  await using app = await startApp();
  const large = scriptFile("clip.funscript", { actions: lifelike(20_000) });
  const first = await app.upload(clip("clip"));
  await editorOf(app, first).replace(large);
  const set = [clip("Clip", 4), clip("Clip.roll", 5)];
  const ids = [first.id, (await app.upload(set)).id];
  const reply = await submit(app, [...ids.map((id) => ["id", id]), ["do", "download"]], {});
  assert.deepEqual({ ...unzipSync(reply.bytes) }, {
    "clip.funscript": await large.bytes(),
    "copy 2/Clip.funscript": await set[0].bytes(),
    "copy 2/Clip.roll.funscript": await set[1].bytes(),
  });
});

Deno.test("a selection with more files than a zip can count is refused before it is packed", async () => {
  await using app = await startApp();
  const shape = describeUpload([{ name: "a.funscript", bytes: await clip("a").bytes() }]);
  const stats = { ...shape.stats, axes: Array.from({ length: 31 }, (_, i) => `axis${i}`) };
  await app.catalog.add(
    Array.from({ length: 2048 }, () => ({ upload: { ...shape, stats }, ...newIdentity() })),
  );
  const { status, text } = await submit(app, { list: "/", all: "on", do: "download" }, {});
  assert.equal(status, 413);
  assert.match(text, /A zip may hold 65,535 axes/);
});

onEachEngine("duplicates have the same motion, or are a beat list's namesake", async (engine) => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" }, engine);
  const beats = (name, text = "0.4\n1\n1.7") => new File([text], `${name}.txt`);
  const titles = new Map();
  for (
    const [title, ...files] of [
      ["csv", new File(["0,0\n500,100\n1000,0"], "x.csv")],
      ["plain", clip("one")],
      ["credited", clip("two", 3, { metadata: { creator: "Someone" } })],
      ["its beats", beats("ONE")],
      ["axis files", clip("m"), clip("m.roll", 4)],
      ["axis inside", clip("n", 3, { channels: { roll: { actions: zigzag(4) } } })],
      ["other axis", clip("o"), clip("o.twist", 4)],
      ["namesake 1", clip("script", 6)],
      ["beats 1", beats("script")],
      ["lone beats", beats("lone", "1\n2\n3")],
      ["namesake 2", clip("script", 7)],
    ]
  ) titles.set((await app.upload(files, { title })).id, title);
  const groups = async () =>
    (await app.catalog.duplicates()).map((ids) => ids.map((id) => titles.get(id)).join(", "));
  assert.deepEqual(await groups(), [
    "plain, credited, csv, its beats",
    "axis files, axis inside",
    "namesake 1, beats 1",
  ]);
  const PATH = "/admin/duplicates";
  assert.match((await app.request(PATH, { headers: ADMIN })).text, /3 groups/);

  const [csv] = titles.keys();
  for (const [keep, count] of [[csv, 3], ["suggested", 2]]) {
    const { text } = await app.post(PATH, [], { keep }, ADMIN);
    assert.ok(text.includes(`Delete ${count} scripts?`));
    await confirm(app, PATH, text, ADMIN);
  }
  assert.deepEqual(await groups(), []);
  assert.equal(
    (await titlesFound(app, "")).join(", "),
    "axis files, csv, lone beats, namesake 1, namesake 2, other axis",
  );
});
