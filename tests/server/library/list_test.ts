import assert from "node:assert/strict";
import { clip, mediaTest, startLibrary, strokes } from "../../support/media.ts";

mediaTest("lists are searched, filtered and sorted", async () => {
  await using app = await startLibrary({
    "Sea/Part 10.mp4": clip(90),
    "Sea/Part 10.funscript": strokes(90, 25),
    "Sea/Deep/part 2.mp4": clip(6),
    "Sea/Deep/part 2.funscript": strokes(6, 100),
    "Sea/Deep/part 2.roll.funscript": strokes(6),
    "Seaside/Über.mp4": clip(4),
  });
  const [two, ten, other] = await app.list();
  await app.remember(ten.id, { positionMs: 40_000 });
  await app.remember(other.id, { favourite: true, positionMs: 3990 });
  for (
    const [query, expected] of Object.entries({
      "": [two, ten, other],
      "order=desc": [other, ten, two],
      "q=uber": [other],
      "q=DEEP+part": [two],
      "folder=Sea": [two, ten],
      "folder=Sea/Deep/": [two],
      "hasScript=false": [other],
      "multiAxis=true": [two],
      "favourite=true": [other],
      "unfinished=true": [ten],
      "minMinutes=1": [ten],
      "maxSpeed=60": [ten],
      "sort=duration": [ten, two, other],
      "sort=speed&order=asc": [ten, two, other],
      "sort=played": [other, ten, two],
    })
  ) assert.deepEqual(await app.titles(query), expected.map(({ title }) => title), query);
  assert.deepEqual([two.title, ten.title], ["part 2", "Part 10"]);
  app.write({ "Late.mp4": clip() });
  await app.scan();
  assert.equal((await app.titles("sort=added"))[0], "Late");
  for (const query of ["sort=best", "cursor=x", "minSpeed=-1"]) {
    assert.equal((await app.asAdmin(`/api/library?${query}`)).status, 400, query);
  }
});

mediaTest("pages hold every video once, in a shuffle too and while videos arrive", async () => {
  const files = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`v${i}.mp4`, clip()]));
  await using app = await startLibrary(files);
  async function everyTitle(query: string, between = () => {}) {
    const titles = [];
    for (let cursor = ""; cursor !== null; await between()) {
      const { items, next } = (await app.asAdmin(`/api/library?${query}&cursor=${cursor}`)).json;
      titles.push(...items.map(({ title }) => title));
      cursor = next;
    }
    return titles;
  }
  const inOrder = Object.keys(files).map((name) => name.slice(0, -4));
  const shuffled = await everyTitle("sort=random&seed=7");
  assert.deepEqual(shuffled.toSorted(), inOrder.toSorted());
  assert.notDeepEqual(shuffled, await everyTitle("sort=random&seed=8"));
  let added = 0;
  const addOne = () => {
    app.write({ [`a${added++}.mp4`]: clip() });
    return app.scan();
  };
  assert.deepEqual(await everyTitle("", addOne), inOrder);
});

mediaTest("a video is found by its path, its address and its name", async () => {
  await using app = await startLibrary({
    "x/Cafe\u0301 1.mp4": clip(),
    "y/caf\u00e9 1.mp4": clip(),
  });
  const [{ id, mediaUrl }] = await app.list("folder=x");
  const path = `${app.folder}/x/Caf\u00e9 1.mp4`;
  for (const location of [path, `file://${encodeURI(path)}`, mediaUrl]) {
    assert.equal(app.library.findByLocation(location)?.id, id, location);
  }
  assert.equal(app.library.findByLocation("/elsewhere/Caf\u00e9 1.mp4"), undefined);
  assert.equal(app.library.findByName("D:\\Videos\\CAF\u00c9 1.MP4").length, 2);
});

mediaTest("the chosen variant comes first, and bad history is refused by name", async () => {
  await using app = await startLibrary({
    "a.mp4": clip(),
    "a.funscript": strokes(),
    "a (soft).funscript": strokes(4, 20),
  });
  const [{ id }] = await app.list();
  const { scripts } = await app.remember(id, { variant: "a (soft).funscript" });
  assert.deepEqual(scripts.map(({ name }) => name), ["a (soft).funscript", "a.funscript"]);
  for (const [name, value] of [["positionMs", -1], ["offsetMs", "5"], ["variant", "\0"]]) {
    const body = JSON.stringify({ [name]: value });
    const { status, json } = await app.asAdmin(`/api/library/${id}`, { method: "PATCH", body });
    assert.deepEqual([status, json.error.message.split(" ")[0]], [400, name]);
  }
});

mediaTest("a list says when it is filtered, and tells namesakes apart", async () => {
  await using app = await startLibrary({ "A/One/Intro.mp4": clip(), "A/Two/Intro.mp4": clip() });
  const page = async (query: string) => (await app.asAdmin(`/library?${query}`)).text;
  assert.match(await page("sort=added&order=asc"), />All videos</);
  assert.match(await page("q=intro"), />Matches</);
  assert.match(await page(""), />One<\/p>.*>Two<\/p>/s);
  assert.doesNotMatch(await page("folder=A/One"), />One<\/p>/);
  const [{ id }] = await app.list();
  assert.match((await app.asAdmin(`/library/${id}/pair?q=none`)).text, /Try fewer words/);
});
