import assert from "node:assert/strict";
import { importConfig } from "../../../lib/script/restim/import_config.ts";
import { OUTPUTS } from "../../../lib/script/restim/outputs.ts";
import { startApp, tempFolder } from "../../support/app.ts";
import {
  browserTest,
  button,
  downloadFrom,
  inputFile,
  launchBrowser,
  visit,
} from "../../support/browser.ts";
import { cli, listFiles } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { actions, scriptFile, zigzag } from "../../support/scripts.ts";
import { textsIn } from "../../support/zip.ts";

const CLIP = { actions: zigzag(61) };
const SLOW = { actions: actions("0:25 30000:25") };
const CONFIG = {
  alpha_beta_generation: {
    algorithm: "circular",
    speed_threshold_percent: 57,
    speed_at_edge_hz: 2,
  },
  prostate_generation: { algorithm: "standard", min_distance_from_center: 0.6 },
  advanced: { rdp_epsilon: 0.001 },
  positional_axes: { e2: { curve: { control_points: [[0, 1], [1, 0]] } } },
};

Deno.test("config.json is read by its names, and the rest is ignored with a note", () => {
  const bytes = new TextEncoder().encode(`\ufeff${JSON.stringify(CONFIG)}`);
  assert.deepEqual(importConfig({ name: "config.json", bytes }), {
    texts: {
      algorithm: "circular",
      speedThreshold: "57",
      prostateAlgorithm: "standard",
      prostateMinDistance: "0.6",
      simplify: "0.1",
      e2Points: "0:1 1:0",
    },
    notes: ["Ignored what has no counterpart here: speed_at_edge_hz."],
  });
  const wrong = new TextEncoder().encode('{"general":{"rest_level":4}}');
  assert.throws(
    () => importConfig({ name: "config.json", bytes: wrong }),
    /config.json: rest_level must be a number from 0 to 1/,
  );
});

Deno.test("the API gives every file but speed, and uses a supplied speed and says so", async () => {
  await using app = await startApp();
  const clip = scriptFile("clip.funscript", CLIP);
  const all = await app.post("/api/restim", clip);
  assert.deepEqual(
    Object.keys(textsIn(all.bytes)),
    OUTPUTS.slice(1).map((suffix) => `clip.${suffix}.funscript`),
  );

  const { bytes, headers } = await app.post("/api/restim?outputs=alpha&algorithm=circular", [
    scriptFile("clip.speed.funscript", SLOW),
    clip,
  ]);
  const alpha = JSON.parse(textsIn(bytes)["clip.alpha.funscript"]).actions.map(({ pos }) => pos);
  // Speed 25 gives 0.55 of the radius: 50 ± 27.5.
  assert.ok(
    Math.abs(Math.min(...alpha) - 22.5) <= 0.5 && Math.abs(Math.max(...alpha) - 77.5) <= 0.5,
  );
  assert.match(
    headers.get("Scriptdeck-Notes"),
    /Used the supplied speed file clip.speed.funscript/,
  );

  const { status, json } = await app.post("/api/restim?maxVolum=0.5", clip);
  assert.equal(status, 400);
  assert.match(json.error.message, /Unknown option "maxVolum".*maxVolume/);
});

Deno.test("the command writes beside the script, and does not convert its own results", async () => {
  using folder = tempFolder();
  writeFiles(folder.path, { "a.b.funscript": CLIP, "a.b.speed.funscript": SLOW });
  const first = await cli(folder.path, ["restim", "a.b.funscript", "--outputs", "alpha,volume"]);
  assert.match(first.err, /a dot in it[^]*Used the supplied speed file/);
  assert.equal((await cli(folder.path, ["restim", ".", "--outputs", "volume,e1"])).code, 1);
  assert.equal(
    (await cli(folder.path, ["restim", ".", "--outputs", "beta", "--speed-threshold", "10"])).code,
    0,
  );
  await cli(folder.path, ["restim", "a.b.funscript", "-o", "set.zip"]);
  assert.deepEqual(listFiles(folder.path), [
    ...["alpha.", "beta.", "", "speed.", "volume."].map((suffix) => `a.b.${suffix}funscript`),
    "set.zip",
  ]);
});

browserTest(
  "the page previews a catalog script, keeps its settings in the address, and agrees with the server",
  async () => {
    await using app = await startApp();
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    page.on("request", (request) => assert.equal(request.method(), "GET"));
    await visit(page, (await app.upload(scriptFile("clip.funscript", CLIP))).url);
    await page.getByRole("link", { name: "Files for restim" }).click();
    await page.getByRole("img", { name: "Chart of volume", exact: true }).waitFor();
    const circle = () =>
      page.getByRole("img", { name: "alpha and beta path" }).evaluate((canvas) =>
        canvas.toDataURL()
      );
    await button(page, "Pause the preview").click();
    const pictures = new Set();
    for (const timeMs of [10_000, 10_250]) {
      await page.getByLabel("Time of the preview").fill(String(timeMs));
      await page.evaluate(() =>
        new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
      );
      pictures.add(await circle());
    }
    assert.equal(pictures.size, 2);

    await page.getByLabel("config.json").setInputFiles(
      await inputFile(scriptFile("config.json", CONFIG)),
    );
    await page.getByText("speed_at_edge_hz").waitFor();
    await button(page, "Widest 10").click();
    await page.getByLabel("Highest volume", { exact: true }).fill("0.6");
    await page.getByText("volume 0 to 60").waitFor();
    await page.waitForURL(/algorithm=circular&speedThreshold=10&maxVolume=0.6/);
    const zip = await downloadFrom(page, () => button(page, "Download zip").click());
    assert.equal(zip.name, "clip.zip");

    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(page.url());
    assert.deepEqual(
      (await downloadFrom(plain, () => button(plain, "Download zip").click())).bytes,
      zip.bytes,
    );
  },
);

Deno.test("no setting is passed over, wherever it is sent", async () => {
  await using app = await startApp();
  const clip = scriptFile("a.b.funscript", CLIP);
  for (
    const [path, fields] of [["/api/restim", { maxVolume: "0.3" }], ["/restim?maxVolume=0.3", {}]]
  ) {
    const files = textsIn((await app.post(path, clip, fields)).bytes);
    assert.equal(
      Math.max(...JSON.parse(files["a.b.volume.funscript"]).actions.map(({ pos }) => pos)),
      30,
    );
    if (path.startsWith("/restim")) assert.match(files["notes.txt"], /a dot in it/);
  }
  assert.equal((await app.request("/restim?maxvolume=0.3")).status, 400);
  const moved = await app.post("/api/restim?step=offset:ms=9000", [
    clip,
    scriptFile("a.b.speed.funscript", SLOW),
  ]);
  assert.match(moved.json.error.message, /Leave out the speed file or the steps/);
});

Deno.test("a batch is one zip, and a script that is too long fails alone", async () => {
  await using app = await startApp();
  const long = scriptFile("long.funscript", { actions: actions("0:0 20000000:100") });
  const files = textsIn(
    (await app.post("/api/restim?outputs=e1", [long, scriptFile("b.funscript", CLIP)])).bytes,
  );
  assert.deepEqual(Object.keys(files), ["b.e1.funscript", "errors.txt"]);
  assert.match(files["errors.txt"], /^long.funscript: .*5 hours/);
});
