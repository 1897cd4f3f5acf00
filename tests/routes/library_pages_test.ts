import assert from "node:assert/strict";
import { formOf, startApp } from "../support/app.ts";
import { clip, mediaTest, startLibrary, strokes } from "../support/media.ts";
import { ADMIN, makePass } from "../support/passes.ts";

const send = (app, path: string, fields = {}) =>
  app.asAdmin(path, { method: "POST", body: formOf([], fields) });
const page = async (app, path: string) => (await app.asAdmin(path)).text;
const counts = async (app) =>
  [...(await page(app, "/library/attention")).matchAll(/ · (\d+)<\/a>/g)].map(([, n]) => Number(n));
/** The action and the script of each pairing form on a page. */
const pairForms = (html: string) =>
  [...html.matchAll(/action="([^"]*pair)"[^>]*><input[^>]*name="script" value="(\w+)"/g)]
    .map(([, action, script]) => ({ action, script }));
const propsOf = (html: string) =>
  JSON.parse(
    /data-export="LibraryPlayer" data-props="([^"]*)"/.exec(html)[1].replaceAll("&quot;", '"'),
  );

mediaTest("what needs attention is listed, and one click settles it", async () => {
  await using app = await startLibrary({
    "Harbour Walk.mp4": clip(90),
    "scripts/Studio Harbour Walk 1080p.funscript": strokes(88),
    "scripts/Harbour Walk trailer.funscript": strokes(10),
    "meadow.mp4": clip(4),
    "meadow.funscript": strokes(60),
    "bad.funscript": "{",
  });
  assert.deepEqual(await counts(app), [1, 2, 1, 1, 0]);
  const html = await page(app, "/library/attention?show=videos");
  assert.match(html, /1080p.*2 words in common, the lengths agree.*trailer.*the lengths differ/);
  const [best] = pairForms(html);
  const accepted = await send(app, best.action, {
    script: best.script,
    back: "//elsewhere.test/x",
  });
  const harbour = await app.video("Harbour Walk.mp4");
  assert.equal(accepted.headers.get("Location"), `/library/${harbour.id}`);
  assert.equal((await app.follow(harbour.scripts[0].url)).json.actions.at(-1).at, 88_000);

  const lengths = await page(app, "/library/attention?show=lengths");
  assert.match(lengths, /The video lasts 0:04, and meadow.funscript 1:00/);
  await send(app, pairForms(lengths)[0].action, pairForms(lengths)[0]);
  assert.deepEqual(await counts(app), [0, 1, 0, 1, 0]);

  // The pair outlasts a move of the script, and can be undone.
  app.move("scripts/Studio Harbour Walk 1080p.funscript", "new/name.funscript");
  await app.scan();
  const [{ name, url }] = (await app.video("Harbour Walk.mp4")).scripts;
  assert.equal(name, "name.funscript");
  await send(app, best.action, { unpair: url.split("/").at(-2) });
  assert.deepEqual(await counts(app), [1, 2, 0, 1, 0]);
  assert.equal(pairForms(await page(app, `${best.action}?q=NEW+name`)).length, 1);
});

mediaTest(
  "only a confirmed request forgets, and an offline folder needs one of its own",
  async () => {
    await using app = await startLibrary({ "a.mp4": clip(), "b.mp4": clip() });
    app.remove("a.mp4");
    await app.scan();
    assert.match((await send(app, "/library/forget")).text, /Forget 1 video\?/);
    assert.deepEqual(await app.titles(), ["a", "b"]);
    await send(app, "/library/forget", { count: "1" });
    assert.deepEqual(await app.titles(), ["b"]);

    app.remove("b.mp4");
    await app.scan();
    await send(app, "/library/forget", { count: "1" });
    assert.deepEqual(await app.titles(), ["b"]);
    const holders = (await app.request("/library", await makePass(app))).text;
    assert.match(holders, /is offline\. It is empty/);
    assert.ok(!holders.includes(app.folder));
    const [, folder] = /name="folder" value="(\w+)"/.exec(await page(app, "/library/attention"));
    await send(app, "/library/forget", { folder, count: "1" });
    assert.deepEqual(await app.titles(), []);
  },
);

mediaTest(
  "the catalog and the library offer each other's files, to those who may see them",
  async () => {
    await using app = await startLibrary({
      "My Harbour.mp4": clip(),
      "My Harbour.v2.funscript": strokes(4, 90),
      "My Harbour.vib.funscript": strokes(),
      "Meadow.mp4": clip(),
    }, { ACCESS: "private" });
    const [meadow, harbour] = await app.list();
    const upload = (name: string) => app.upload(new File([strokes(4, 30)], name), {}, ADMIN);
    const soft = await upload("my harbour (soft).funscript");
    await upload("My Harbour Part 2.funscript");
    await upload("Meadow.funscript");

    const player = propsOf(await page(app, `/library/${harbour.id}`));
    const names = ({ scripts }) => scripts.map(({ name }) => name);
    assert.deepEqual(names(player), ["My Harbour.v2.funscript", "my harbour (soft) (catalog)"]);
    const alone = propsOf(await page(app, `/library/${meadow.id}`));
    assert.deepEqual([alone.scripts.length, alone.fromCatalog.length], [0, 1]);
    const pass = await makePass(app);
    assert.equal(
      propsOf((await app.request(`/library/${harbour.id}`, pass)).text).scripts.length,
      1,
    );

    const offer = `/library/${harbour.id}?script=${soft.id}`;
    assert.ok((await app.request(`/scripts/${soft.id}`, pass)).text.includes(offer));
    assert.doesNotMatch((await app.request(`/scripts/${soft.id}`)).text, /library/i);
    assert.equal(propsOf(await page(app, offer)).history.variant, `catalog:${soft.id}`);

    const shared = await send(app, `/library/${harbour.id}/share`, {
      script: player.scripts[0].shareKey,
    });
    const entry = await app.catalog.find(/[\da-f]{32}/.exec(shared.headers.get("Location"))[0]);
    assert.deepEqual([entry.visibility, entry.stats.axes], ["unlisted", ["vib"]]);
    assert.deepEqual(names(propsOf(await page(app, `/library/${harbour.id}`))), names(player));
  },
);

mediaTest(
  "a visitor gets the same page for a video that exists as for one that does not",
  async () => {
    await using app = await startLibrary({ "harbour.mp4": clip() });
    const [{ id }] = await app.list();
    const [real, invented] = [await app.request(`/library/${id}`), await app.request("/library/0")];
    assert.deepEqual([real.status, real.text], [401, invented.text]);
    assert.doesNotMatch((await app.request("/")).text, /library/i);
  },
);

Deno.test("without MEDIA_DIRS the admin is told how to turn the library on", async () => {
  await using app = await startApp({ ADMIN_TOKEN: "secret" });
  assert.match((await app.request("/library", { headers: ADMIN })).text, /MEDIA_DIRS=/);
});

Deno.test("the admin can paste the whole sign-in link", async () => {
  await using app = await startLibrary({});
  const token = `${app.url}/admin/sign-in?token=secret`;
  const { headers } = await app.post("/admin/sign-in", [], { token });
  assert.equal(headers.get("Location"), "/library");
});
