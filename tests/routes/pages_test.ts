import assert from "node:assert/strict";
import { startApp } from "../support/app.ts";
import { decodePng } from "../support/png.ts";
import { scriptFile, zigzag } from "../support/scripts.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(5) });

Deno.test("pages allow no inline script, and load only their own islands from immutable files", async () => {
  await using app = await startApp();
  const { text, headers } = await app.request("/device");
  assert.match(headers.get("Content-Security-Policy"), /script-src 'self';/);
  const scripts = [...text.matchAll(/<script([^>]*)>/g)].map((match) => match[1]);
  assert.match(
    scripts.join(),
    /^ type="module" src="\/assets\/client-\w{8}\.js" data-build="\w+"$/,
  );
  for (const [path] of text.matchAll(/\/assets\/[^"]+/g)) {
    assert.match((await app.request(path)).headers.get("Cache-Control"), /immutable/, path);
  }
  const islandsIn = (html) =>
    [...html.matchAll(/data-island="\/assets\/(\w+)-/g)].map(([, name]) => name);
  assert.deepEqual(islandsIn(text), ["Shell", "DeviceSetup"]);
  assert.deepEqual(islandsIn((await app.request("/")).text), ["Shell"]);
});

Deno.test("an unknown address, a missing asset and a bad recipe get designed pages", async () => {
  await using app = await startApp();
  const { id } = await app.upload(CLIP);
  for (
    const [path, status, text] of [
      ["/nowhere", 404, /<h1>Not found/],
      ["/assets/none.js", 404, /<h1>Not found/],
      ["/scripts/none", 404, /No script has this link/],
      [`/scripts/${id}?step=x`, 400, /Unknown step/],
      [`/scripts/${id}/heatmap.png?width=4097`, 400, /from 1 to 4096/],
    ]
  ) {
    const reply = await app.request(path);
    assert.equal(reply.status, status, path);
    assert.match(reply.text, text);
    assert.match(reply.text, /Go to the catalog/);
  }
});

Deno.test("a script's page has link-preview tags whose picture is its heatmap", async () => {
  await using app = await startApp({ PUBLIC_URL: "https://deck.test/" });
  const { id } = await app.upload(CLIP);
  const { text } = await app.request(`/scripts/${id}?step=halve`);
  const image = /og:image" content="https:\/\/deck.test([^"]+)"/.exec(text)[1].replaceAll(
    "&amp;",
    "&",
  );
  // At half speed it moves at 100 units/s: a third of the way from blue to green.
  assert.deepEqual(decodePng((await app.request(image)).bytes).at(600, 200), [31, 142, 181, 255]);
  const svg = await app.request(`/scripts/${id}/heatmap.svg?width=10&height=4`);
  assert.match(svg.text, /<rect x="0" y="0" width="10" height="4" fill="#47981c"\/>/);
});

Deno.test("the original is kept byte for byte, under its own name", async () => {
  await using app = await startApp();
  const bytes = new TextEncoder().encode("\ufeff500,90\r\n0,10\r\n");
  const { id } = await app.upload(new File([bytes], "été (1).csv"));
  const original = await app.request(`/scripts/${id}/original`);
  assert.deepEqual(original.bytes, bytes);
  assert.equal(
    original.headers.get("Content-Disposition"),
    `attachment; filename="_t_ (1).csv"; filename*=UTF-8''%C3%A9t%C3%A9%20%281%29.csv`,
  );
});

Deno.test("a file's text stays text, and only web addresses become links", async () => {
  await using app = await startApp();
  const markup = `"></head><img src=x>$'`;
  const metadata = {
    title: markup,
    description: markup,
    tags: [markup],
    chapters: [{ name: markup, startTime: 0, endTime: 1 }],
    video_url: "javascript:alert(1)",
    script_url: "https://example.test/a",
  };
  const { id } = await app.upload(scriptFile("a.funscript", { actions: zigzag(3), metadata }));
  const page = (await app.request(`/scripts/${id}`)).text;
  for (const html of [page, (await app.request("/")).text]) {
    assert.doesNotMatch(html, /<img src=x|javascript:/);
  }
  assert.match(page, /href="https:\/\/example.test\/a"/);
});

Deno.test("a refused form keeps what was typed", async () => {
  await using app = await startApp();
  const { status, text } = await app.post("/upload", new File(["<html>"], "a.funscript"), {
    title: "Kept",
  });
  assert.equal(status, 422);
  assert.match(text, /role="alert"[^>]*>a.funscript: This is a web page/);
  assert.match(text, /value="Kept"/);
});

Deno.test("health, HEAD and conditional requests are answered", async () => {
  await using app = await startApp();
  assert.equal((await app.request("/healthz", { method: "HEAD" })).status, 200);
  const headers = { "If-None-Match": (await app.request("/")).headers.get("ETag") };
  assert.equal((await app.request("/", { headers })).status, 304);
});
