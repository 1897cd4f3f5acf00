import assert from "node:assert/strict";
import { describeUpload } from "../../../lib/server/catalog/describe_upload.ts";
import { Catalog } from "../../../lib/server/catalog/catalog.ts";
import { newIdentity } from "../../../lib/server/access/tokens.ts";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { startApp } from "../../support/app.ts";
import { onEachEngine } from "../../support/databases.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";

/** Every item of a list, through all its pages. */
async function listAll(app, query: string | object) {
  const items = [];
  for (let cursor = ""; cursor !== null;) {
    const { json, text } = await app.request(
      `/api/scripts?${new URLSearchParams(query)}&cursor=${cursor}`,
    );
    assert.ok(json.items, text);
    items.push(...json.items);
    cursor = json.next;
  }
  return items;
}

const clip = (metadata) => scriptFile("a.funscript", { actions: zigzag(2), metadata });

onEachEngine(
  "search ignores case, accents and width, in any script, and has no wildcards",
  async (engine) => {
    await using app = await startApp({}, engine);
    for (
      const metadata of [
        { title: "Café Straße", creator: "Zoë", tags: ["Slow Build"] },
        { title: "夏のリズム練習", performers: ["Søren"] },
        { title: "100% done_now", tags: ["slow"] },
        { title: "Ритм ΟΔΟΣ\u0000", description: "hidden", creator: "שָׁלוֹם مُحَمَّد" },
      ]
    ) await app.upload(clip(metadata));
    const found = async (query) =>
      (await listAll(app, query)).map(({ title }) => title[0]).sort().join("");
    for (
      const [q, expected] of Object.entries({
        "CAFE": "C",
        "cafe\u0301 strasse": "C",
        "zoe build": "C",
        "ｓｌｏｗ": "1C",
        "リズム": "夏",
        "りずむ": "夏",
        "ﾘｽﾞﾑ": "夏",
        "リスム": "",
        "練習": "夏",
        "夏": "夏",
        "soren": "夏",
        "שלום محمد": "Р",
        "%": "1",
        "_": "1",
        "e_n": "1",
        "c%e": "",
        "РИТ οδος": "Р",
        "hidden": "Р",
        "slow 練習": "",
        "\0'\\": "",
      })
    ) assert.equal(await found({ q }), expected, q);
    assert.deepEqual([
      await found({ tag: "SLOW" }),
      await found({ tag: "slow build" }),
      await found({ tag: "slo" }),
    ], ["1", "C", ""]);
  },
);

onEachEngine("every order and filter pages through what a plain sort gives", async (engine) => {
  await using app = await startApp({}, engine);
  const random = seededRandom(6);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const shapes = [[3, 500], [200, 400], [400, 300], [1000, 333]].flatMap(([count, stepMs]) =>
    [undefined, { roll: { actions: zigzag(2) } }].map((channels) => {
      const bytes = new TextEncoder().encode(
        JSON.stringify({ actions: zigzag(count, stepMs), channels }),
      );
      return describeUpload([{ name: "a.funscript", bytes }]);
    })
  );
  // Enough of them that a common term is found along the sorted index, and a rare one is not.
  const all = Array.from({ length: 1700 }, () => {
    const labels = {
      title: `clip ${pick("abcdé")}${pick("xyz")}`,
      tags: [pick(["rare", "b", "c", "d", "e"])],
      visibility: random() < 0.05 ? "unlisted" : "listed",
    };
    const shape = pick(shapes);
    return { upload: { ...shape, labels: { ...shape.labels, ...labels } }, ...newIdentity() };
  });
  for (let i = 0; i < all.length; i += 100) await app.catalog.add(all.slice(i, i + 100));
  const listed = all.map(({ upload, identity }, seq) => ({
    seq,
    id: identity.id,
    ...upload.labels,
    ...upload.stats,
  }))
    .filter(({ visibility }) => visibility === "listed");

  const keys = {
    newest: (e) => e.seq,
    title: (e) => e.title.replace("é", "e"),
    duration: (e) => e.durationMs,
    speed: (e) => e.averageSpeed,
  };
  const filters = {
    "q=clip&multiAxis=true&minMinutes=1.5&maxMinutes=2": (e) =>
      e.axes.length && e.durationMs >= 90_000 && e.durationMs <= 120_000,
    "tag=rare&minSpeed=250&maxSpeed=301&multiAxis=false": (e) =>
      e.tags[0] === "rare" && e.averageSpeed >= 250 && e.averageSpeed <= 301 && !e.axes.length,
    "q=ex": (e) => /éx/.test(e.title),
  };
  for (const [sort, key] of Object.entries(keys)) {
    for (const order of ["asc", "desc"]) {
      for (const [filter, matches] of Object.entries(filters)) {
        const expected = listed.filter(matches).sort((a, b) =>
          key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : a.seq - b.seq
        );
        if (order === "desc") expected.reverse();
        assert.ok(expected.length > 48);
        const items = await listAll(app, `${filter}&sort=${sort}&order=${order}`);
        assert.deepEqual(
          items.map(({ id }) => id),
          expected.map(({ id }) => id),
          `${filter} ${sort} ${order}`,
        );
      }
    }
  }
  const { next } = (await app.request("/api/scripts")).json;
  for (const query of [`cursor=${next}&sort=title`, "cursor=x", "sort=best", "minSpeed=fast"]) {
    assert.equal((await app.request(`/api/scripts?${query}`)).status, 400, query);
  }
});

onEachEngine(
  "editing, unlisting and deleting keep the search and the tag counts true",
  async (engine) => {
    await using app = await startApp({}, engine);
    const { id, editToken } = await app.upload(clip({ title: "First", tags: ["SHARED", "own"] }));
    await app.upload(clip({ title: "Other", tags: ["shared"] }));
    const headers = { Authorization: `Bearer ${editToken}` };
    const patch = (body) =>
      app.request(`/api/scripts/${id}`, { method: "PATCH", headers, body: JSON.stringify(body) });
    const seen = async () => [
      ...await Promise.all(
        ["q=first", "q=second", "tag=own"].map(async (query) => (await listAll(app, query)).length),
      ),
      (await app.catalog.popularTags()).map(({ label, scripts }) => label + scripts).join(),
    ];
    assert.deepEqual(await seen(), [1, 0, 1, "SHARED2,own1"]);
    assert.equal((await patch({ title: "Second" })).json.title, "Second");
    assert.deepEqual(await seen(), [0, 1, 1, "SHARED2,own1"]);

    await patch({ visibility: "unlisted" });
    assert.deepEqual(await seen(), [0, 0, 0, "shared1"]);
    const page = await app.request(`/scripts/${id}`);
    assert.match(page.text, /name="robots" content="noindex"/);
    assert.equal(
      (await app.request(`/scripts/${id}/original`)).headers.get("X-Robots-Tag"),
      "noindex",
    );

    await patch({ visibility: "listed", tags: ["own"] });
    assert.deepEqual(await seen(), [0, 1, 1, "own1,shared1"]);
    const { title, warnings } = (await patch({ titel: "x" })).json;
    assert.deepEqual([title, warnings], ["Second", ['Ignored the unknown parameter "titel".']]);
    for (const body of [{ title: "" }, { tags: [1] }, [], null]) {
      assert.equal(
        (await patch(body)).status,
        422,
      );
    }
    assert.equal(
      (await app.request(`/api/scripts/${id}`, { method: "DELETE", headers })).status,
      204,
    );
    assert.deepEqual([await seen(), (await app.request(`/scripts/${id}/original`)).status], [[
      0,
      0,
      0,
      "shared1",
    ], 404]);
  },
);

onEachEngine("a search sees what another instance has changed since the last", async (engine) => {
  await using app = await startApp({}, engine);
  const { id } = await app.upload(clip({ title: "First" }));
  const count = async () => (await listAll(app, "q=second")).length;
  assert.equal(await count(), 0);
  await new Catalog(app.database).update(id, { title: "Second" });
  assert.equal(await count(), 1);
});
