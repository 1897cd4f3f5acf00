import assert from "node:assert/strict";
import { formOf, startApp } from "../support/app.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(5) });
const HALVED_CSV = "#Scriptdeck\n0,0\n1000,100\n2000,0\n";
const IGNORED = 'Ignored the unknown parameter "colour".';

const notesOf = ({ headers }) => JSON.parse(headers.get("Scriptdeck-Notes") ?? "[]");

/** An uploaded script, and a way to send requests with its token. */
async function ownScript(app) {
  const { id, editToken } = await app.upload(CLIP);
  const send = (method, query = "", body = undefined, headers = {}) =>
    app.request(`/api/scripts/${id}${query}`, {
      method,
      body,
      headers: { Authorization: `Bearer ${editToken}`, ...headers },
    });
  return { id, send };
}

Deno.test("an upload stays unlisted however that is written", async () => {
  await using app = await startApp();
  for (const [path, status] of [["/api/scripts", 201], ["/api/uploads", 200], ["/upload", 303]]) {
    for (
      const [query, fields] of [
        ["?visibility=unlisted", {}],
        ["?Visibility=UNLISTED", { visibility: "" }],
        ["", { VISIBILITY: "Unlisted" }],
        ["?visibility=unlisted", { visibility: "Unlisted" }],
      ]
    ) assert.equal((await app.post(path + query, CLIP, fields)).status, status);
  }
  assert.equal(await app.catalog.count(), 12);
  assert.deepEqual((await app.request("/api/scripts")).json.items, []);
});

Deno.test("values that contradict each other are refused, and nothing is stored", async () => {
  await using app = await startApp();
  for (
    const [path, fields] of [
      ["/api/scripts?visibility=listed", { visibility: "unlisted" }],
      ["/api/uploads?visibility=listed&Visibility=unlisted", {}],
      ["/api/convert?step=halve", { step: "invert" }],
      ["/api/restim?maxVolume=1", { maxvolume: "0.2" }],
    ]
  ) {
    const { status, json } = await app.post(path, CLIP, fields);
    assert.equal(status, 400);
    assert.match(json.error.message, /is given as both/);
  }
  assert.equal(await app.catalog.count(), 0);
});

Deno.test("conversions and listings take the query or the form, in any case", async () => {
  await using app = await startApp();
  for (
    const [query, fields] of [
      ["", { step: "halve", format: "csv" }],
      ["?STEP=Halve", { Format: "CSV" }],
      ["?step=halve&format=csv", { step: "halve" }],
    ]
  ) assert.equal((await app.post(`/api/convert${query}`, CLIP, fields)).text, HALVED_CSV);

  const body = formOf([], { From: "Beats" });
  body.append("FILE", new File(["1,25\n1,75\n2,25"], "a.txt"));
  assert.equal((await app.request("/api/inspect", { method: "POST", body })).json.format, "beats");

  const restim = async (query, fields = {}) =>
    (await app.post(`/api/restim?outputs=volume${query}`, CLIP, fields)).bytes;
  assert.deepEqual(await restim("", { MAX_VOLUME: "0.2" }), await restim("&maxVolume=0.2"));
  assert.notDeepEqual(await restim("", { MAX_VOLUME: "0.2" }), await restim(""));

  await app.upload(CLIP);
  const { id, tags } = (await app.post("/api/scripts?Tags=a,b&tags=c", CLIP)).json;
  assert.deepEqual(tags, ["a", "b", "c"]);
  const { items } = (await app.request("/api/scripts?TAG=a&Sort=Title")).json;
  assert.deepEqual(items.map((item) => item.id), [id]);
  const file = await app.request(`/scripts/${id}/download?Step=halve&FORMAT=csv`);
  assert.equal(file.text, HALVED_CSV);
});

Deno.test("an entry is changed by JSON, a form or the query", async () => {
  await using app = await startApp();
  const { send } = await ownScript(app);
  const asCurlSends = { "Content-Type": "application/x-www-form-urlencoded" };
  for (
    const request of [
      ["?Visibility=Unlisted"],
      ["", '{"VISIBILITY":"UNLISTED"}'],
      ["", '{"visibility":"unlisted","title":"a=b&c"}', asCurlSends],
      ["", "visibility=unlisted", asCurlSends],
      ["", formOf([], { visibility: "unlisted" })],
    ]
  ) {
    assert.equal((await send("PATCH", "?visibility=listed")).json.visibility, "listed");
    assert.equal((await send("PATCH", ...request)).json.visibility, "unlisted");
  }
  const { json } = await send("PATCH", "?title=New", '{"tags":["a, b"]}');
  assert.deepEqual([json.title, json.tags], ["New", ["a, b"]]);
  assert.deepEqual((await send("PATCH", "?tags=")).json.tags, []);
  for (const body of ["[]", "{", "nonsense", '{"title":5}', '{"title":""}']) {
    assert.equal((await send("PATCH", "", body, asCurlSends)).status, 422, body);
  }
  assert.equal(
    (await send("PATCH", "?visibility=listed", '{"visibility":"unlisted"}')).status,
    400,
  );
});

Deno.test("every route warns of an unknown name, but not of fresh-partial", async () => {
  await using app = await startApp();
  const { id, send } = await ownScript(app);
  const query = "?colour=red&fresh-partial=true";
  const jsonReplies = [
    await app.post(`/api/uploads${query}`, CLIP),
    await app.post("/api/scripts", scriptFile("b.funscript", { actions: zigzag(3) }), {
      colour: "red",
    }),
    await app.post(`/api/inspect${query}`, CLIP),
    await app.request(`/api/scripts${query}`),
    await send("GET", query),
    await send("PATCH", "", '{"colour":"red"}'),
  ];
  for (const { json } of jsonReplies) assert.deepEqual(json.warnings, [IGNORED]);
  const otherReplies = [
    await app.post(`/api/convert${query}`, CLIP),
    await app.post(`/api/restim${query}`, CLIP),
    await app.request(`/scripts/${id}/download${query}`),
    await app.request(`/scripts/${id}/original${query}`),
    await app.request(`/scripts/${id}/heatmap.svg${query}`),
    await send("DELETE", query),
  ];
  for (const reply of [...jsonReplies, ...otherReplies]) {
    assert.ok(reply.status < 300, reply.text);
    assert.deepEqual(notesOf(reply), [IGNORED]);
  }
  assert.equal((await app.request("/restim?fresh-partial=true")).status, 200);

  const titled = scriptFile("a.funscript", { actions: zigzag(3), metadata: { title: "A" } });
  const [warning, loss] = notesOf(await app.post("/api/convert?format=csv&色=1", titled));
  assert.equal(warning, 'Ignored the unknown parameter "色".');
  assert.match(loss, /metadata/i);
});

Deno.test("restim never falls back on full volume after a slip", async () => {
  await using app = await startApp();
  for (const fields of [{ maxVolmue: "0.2" }, { axVolume: "0.2" }, { config: "config.json" }]) {
    assert.equal((await app.post("/api/restim", CLIP, fields)).status, 400);
  }
});

Deno.test("a step counts against the rate limit in any letter case", async () => {
  await using app = await startApp({ RATE_LIMIT: "2" });
  const { id } = await app.upload(CLIP);
  const download = async () => (await app.request(`/scripts/${id}/download?STEP=halve`)).status;
  assert.deepEqual([await download(), await download()], [200, 429]);
});
