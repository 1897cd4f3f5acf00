// Uses the installed server whose output goes to ./log: an upload, a page with a step, and its assets.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

let url;
for (let i = 0; !(url = /running at (\S+)/.exec(readFileSync("log", "utf8"))?.[1]); i++) {
  assert.ok(i < 300, "The server did not start.");
  await sleep(100);
}
const body = new FormData();
body.set("file", new Blob([readFileSync("clip.csv")]), "clip.csv");
const entry = await (await fetch(`${url}/api/scripts`, { method: "POST", body })).json();
const page = await (await fetch(`${entry.url}?step=halve`)).text();
const assets = page.match(/\/assets\/[^"]+/g);
assert.ok(assets.length > 1);
for (const path of assets) assert.equal((await fetch(url + path)).status, 200, path);
