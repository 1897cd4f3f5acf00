import assert from "node:assert/strict";
import { startApp } from "../support/app.ts";
import { actions, scriptFile, zigzag } from "../support/scripts.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(5) });
const STATS = {
  actions: 5,
  durationMs: 2000,
  averageSpeed: 200,
  averageIntensity: 100,
  maxSpeed: 200,
  axes: [],
};

Deno.test("an upload gets a link and a token, and can be listed and fetched", async () => {
  await using app = await startApp();
  const { editToken, warnings, ...entry } = await app.upload(CLIP, { tags: "One, two,one," });
  assert.match(`${entry.id} ${editToken}`, /^[\da-f]{32} [\da-f]{32}$/);
  const url = `${app.url}/scripts/${entry.id}`;
  assert.deepEqual(entry, {
    description: "",
    creator: "",
    performers: [],
    videoUrl: "",
    revision: 1,
    id: entry.id,
    url,
    title: "clip",
    tags: ["One", "two"],
    stats: STATS,
    visibility: "listed",
  });
  assert.deepEqual(warnings, []);
  assert.deepEqual((await app.request(`/api/scripts/${entry.id}`)).json, entry);
  assert.deepEqual((await app.request("/api/scripts")).json, { items: [entry], next: null });
});

Deno.test("text inside a file is cut to fit, and typed text is refused past the limit", async () => {
  await using app = await startApp();
  const metadata = {
    title: "🙂".repeat(300),
    tags: Array.from({ length: 60 }, (_, i) => `${i}`.padEnd(70, "x")),
  };
  const { title, tags } = await app.upload(
    scriptFile("a.funscript", { actions: zigzag(2), metadata }),
  );
  assert.deepEqual([title, tags.length, tags[0].length], ["🙂".repeat(200), 50, 50]);
  const { status, json } = await app.post("/api/scripts", CLIP, { title: "x".repeat(201) });
  assert.deepEqual([status, json.error.message], [
    422,
    "The title is too long; the limit is 200 characters.",
  ]);
});

Deno.test("a twin is a new entry with a warning, unless the first is unlisted", async () => {
  await using app = await startApp();
  await app.upload(CLIP, { visibility: "unlisted" });
  const first = await app.upload(CLIP);
  const second = await app.upload(CLIP);
  assert.deepEqual([first.warnings.length, second.warnings.length], [0, 1]);
  assert.deepEqual((await app.request("/api/scripts")).json.items.map(({ id }) => id), [
    second.id,
    first.id,
  ]);
});

Deno.test("sibling files in one upload become one entry", async () => {
  await using app = await startApp();
  const roll = scriptFile("clip.R1.funscript", { actions: actions("0:1 9:2") });
  const { id, stats } = await app.upload([roll, CLIP]);
  assert.deepEqual(stats, { ...STATS, axes: ["roll"] });
  assert.equal((await app.request(`/scripts/${id}/original?file=1`)).text, await roll.text());
});

Deno.test("inspecting and converting store nothing", async () => {
  await using app = await startApp();
  assert.deepEqual((await app.post("/api/inspect", CLIP)).json, {
    format: "funscript",
    stats: STATS,
    warnings: [],
    findings: [],
  });
  const { text, headers } = await app.post("/api/convert?step=halve&format=csv", CLIP);
  assert.equal(text, "#Scriptdeck\n0,0\n1000,100\n2000,0\n");
  assert.match(headers.get("Content-Disposition"), /filename="clip.csv"/);
  assert.deepEqual((await app.request("/api/scripts")).json.items, []);
});

Deno.test("every refusal is JSON with a code and a message", async () => {
  await using app = await startApp();
  const big = new File([new Uint8Array(16 * 2 ** 20 + 1)], "big.funscript");
  for (
    const [reply, status, code, message] of [
      [
        await app.post("/api/scripts", new File(["{"], "cut.funscript")),
        422,
        "invalid_json",
        /^cut.funscript/,
      ],
      [await app.post("/api/scripts", []), 400, "no_file", /"file"/],
      [await app.post("/api/scripts", big), 413, "too_large", /16 MB/],
      [
        await app.post("/api/scripts", CLIP, { visibility: "x" }),
        422,
        "invalid_label",
        /listed or unlisted/,
      ],
      [await app.post("/api/inspect", [CLIP, CLIP]), 422, "several_scripts", /2 scripts/],
      [await app.post("/api/convert?step=x", CLIP), 400, "invalid_recipe", /halve/],
      [await app.post("/api/convert?format=x", CLIP), 400, "invalid_parameter", /csv/],
      [
        await app.request("/api/inspect", { method: "POST", body: "{}" }),
        400,
        "invalid_form",
        /curl -F/,
      ],
      [await app.request("/api/inspect"), 405, "method_not_allowed", /POST/],
      [await app.request("/api/scripts/none"), 404, "not_found", /No script/],
      [await app.request("/api/none"), 404, "not_found", /nothing/],
      [
        await app.post("/api/scripts", CLIP, {}, { Origin: "http://other.test" }),
        403,
        "cross_site",
        /site/,
      ],
    ]
  ) {
    assert.deepEqual([reply.status, reply.json.error.code], [status, code]);
    assert.match(reply.json.error.message, message);
  }
});
