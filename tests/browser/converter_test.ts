import assert from "node:assert/strict";
import { startApp, until } from "../support/app.ts";
import {
  browserTest,
  button,
  downloadFrom,
  inputFile,
  launchBrowser,
  visit,
} from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { connectHandy } from "../support/player.ts";
import { pairs, scriptFile, zigzag } from "../support/scripts.ts";
import { textsIn, zipOf } from "../support/zip.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(41) });
const choose = async (page, ...files) =>
  page.getByLabel("Choose scripts").setInputFiles(await Promise.all(files.map(inputFile)));

browserTest("the preview and the address follow the steps as they are edited", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  const address = (query) => page.waitForURL(`${app.url}/convert?${query}`);
  await visit(page, `${app.url}/convert?step=halve`);
  await choose(page, CLIP);
  await page.getByText("100 was 200, −50%").first().waitFor();
  await button(page, "Add Speed limit").click();
  await page.getByLabel("Top speed").fill("50");
  await page.getByText("50 was 200, −75%").first().waitFor();
  await page.keyboard.press("Enter");
  await address("step=halve&step=limit:maxSpeed=50");

  await button(page, "Move Half speed down").focus();
  await page.keyboard.press("Enter");
  await page.waitForFunction(() => document.getAnimations().length > 0);
  assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), "Move Half speed down");
  await page.getByRole("checkbox", { name: /^Half speed/ }).uncheck();
  await address("step=limit:maxSpeed=50&step=-halve");

  await page.getByText("My presets").click();
  await page.getByLabel("Name for these steps").fill("Mine");
  await button(page, "Save preset").click();
  await button(page, "Remove Speed limit").click();
  await address("step=-halve");
  await visit(page, `${app.url}/convert`);
  await page.getByText("My presets (1)").click();
  await page.getByRole("link", { name: "Mine" }).click();
  await address("step=limit:maxSpeed=50&step=-halve");
});

browserTest("a batch gives the same zip in the browser as on the server", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const files = [
    CLIP,
    new File([zipOf({ "a/b.csv": "0,0\n700,90\n9000,0", "bad.csv": "?" })], "more.zip"),
  ];
  const results = [];
  for (const javaScriptEnabled of [false, true]) {
    const page = await browser.newPage({ javaScriptEnabled });
    await page.goto(`${app.url}/convert?step=fill&step=randomize&step=ease&step=spring`);
    await choose(page, ...files);
    if (javaScriptEnabled) await page.getByLabel("Script to preview").waitFor();
    results.push((await downloadFrom(page, () => button(page, "Convert").click())).bytes);
    if (javaScriptEnabled) await page.getByText("Converted 2 of 3 scripts").waitFor();
  }
  assert.deepEqual(Object.keys(textsIn(results[0])), [
    "clip.funscript",
    "a/b.funscript",
    "errors.txt",
  ]);
  assert.deepEqual(results[1], results[0]);
});

browserTest("a long batch shows progress and can be cancelled", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  page.on("download", () => assert.fail("It was cancelled"));
  await visit(page, `${app.url}/convert?step=fill:bpm=300${"&step=invert".repeat(19)}`);
  const day = { actions: [{ at: 0, pos: 0 }, { at: 86_000_000, pos: 0 }] };
  await choose(page, ...Array.from({ length: 200 }, (_, i) => scriptFile(`${i}.funscript`, day)));
  await button(page, "Convert").click();
  await page.getByRole("progressbar", { name: "0.funscript" }).waitFor();
  await button(page, "Cancel").click();
  await page.getByRole("progressbar").waitFor({ state: "detached" });
  assert.ok(await button(page, "Convert").isEnabled());
});

browserTest("a catalog script is converted and saved as a copy that stays unlisted", async () => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  const { url } = await app.upload(CLIP, { visibility: "unlisted" });
  await visit(page, url);
  await page.getByRole("link", { name: "More steps and formats" }).click();
  await page.getByText("200 as before").first().waitFor();
  await page.getByRole("link", { name: "Half speed" }).click();
  await button(page, "Save to catalog").click();
  await page.getByRole("heading", { name: "clip (halve)" }).waitFor();
  const { json } = await app.request(`/api${new URL(page.url()).pathname}`);
  assert.deepEqual([json.stats.averageSpeed, json.visibility], [100, "unlisted"]);
});

browserTest("a pattern is previewed, played on a device, downloaded and saved", async () => {
  await using handy = new HandySimulator();
  await using app = await startApp(handy.env);
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await visit(page, `${app.url}/generate`);
  await page.getByLabel("Repeats").fill("99");
  await page.getByText("/ 0:50").waitFor();
  await connectHandy(page, handy);
  await button(page, "Play").click();
  await until("the device plays", () => handy.device.playing);
  assert.equal(pairs(handy.device.points.slice(0, 3)), "0:10 500:90 1000:10");
  const { bytes } = await downloadFrom(page, () => button(page, "Download").click());

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(page.url());
  assert.deepEqual(
    (await downloadFrom(plain, () => button(plain, "Download").click())).bytes,
    bytes,
  );
  await button(plain, "Add Section").click();
  await plain.getByLabel("Title in the catalog").fill("Steady");
  await button(plain, "Save to catalog").click();
  await plain.getByRole("heading", { name: "Steady" }).waitFor();
  assert.equal((await app.request("/api/scripts")).json.items[0].stats.durationMs, 60_000);
});
