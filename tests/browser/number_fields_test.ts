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
import { scriptFile, zigzag } from "../support/scripts.ts";
import { textsIn } from "../support/zip.ts";

const CLIP = scriptFile("clip.funscript", { actions: zigzag(41) });

async function typeInto(field, text) {
  await field.press("ControlOrMeta+a");
  await field.pressSequentially(text);
}

const hasFocus = (field) => field.evaluate((input) => input === document.activeElement);

for (const javaScriptEnabled of [true, false]) {
  const mode = javaScriptEnabled ? "with JavaScript" : "without JavaScript";
  browserTest(
    `${mode}, forms read 0,1 as a tenth and refuse 2,000 with both readings`,
    async () => {
      await using app = await startApp();
      await using browser = await launchBrowser();
      const page = await browser.newPage({ javaScriptEnabled });
      const open = (path) =>
        javaScriptEnabled ? visit(page, app.url + path) : page.goto(app.url + path);
      const choose = async () =>
        page.getByLabel("Choose scripts").setInputFiles(await inputFile(CLIP));
      const refusal = page.getByText('"2,000" could mean 2000 or 2.').first();

      await open("/restim");
      await choose();
      await typeInto(page.getByLabel("Highest volume", { exact: true }), "0,1");
      if (javaScriptEnabled) await page.getByText("Read as 0.1.").waitFor();
      const zip = await downloadFrom(page, () => button(page, "Download zip").click());
      const { actions } = JSON.parse(textsIn(zip.bytes)["clip.volume.funscript"]);
      assert.equal(Math.max(...actions.map(({ pos }) => pos)), 10);

      await open("/convert?step=rate");
      await choose();
      const factor = page.locator('[name="card.0.factor"]');
      await typeInto(factor, "2,000");
      await button(page, "Convert").click();
      await refusal.waitFor();
      assert.equal(await factor.inputValue(), "2,000");
      if (javaScriptEnabled) assert.ok(await hasFocus(factor));
      await typeInto(factor, "2,5");
      await choose();
      const { text } = await downloadFrom(page, () => button(page, "Convert").click());
      assert.equal(JSON.parse(text).actions.at(-1).at, 8000);

      await app.upload(CLIP);
      await open("/?sort=title");
      await typeInto(page.getByLabel("At least (minutes)"), "2,000");
      await button(page, "Apply").click();
      await refusal.waitFor();
      await typeInto(page.getByLabel("At least (minutes)"), "0,25");
      await button(page, "Apply").click();
      await page.getByText("Read as 0.25.").waitFor();
      await page.getByRole("link", { name: /clip/ }).waitFor();
    },
  );
}

browserTest("a half-typed or invalid number never reaches a device", async () => {
  await using handy = new HandySimulator();
  await using app = await startApp(handy.env);
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await page.clock.install();
  await visit(page, `${app.url}/generate?step=tween:repeat=99`);
  await connectHandy(page, handy);
  const remembered = () => page.evaluate(() => localStorage.getItem("scriptdeck.player") ?? "");

  const limit = page.getByLabel("Speed limit (units/s)");
  await typeInto(limit, "1,000");
  await button(page, "Play").click();
  await page.getByText("could mean 1000 or 1. Type the one you mean. It is still 0.").waitFor();
  assert.ok(await hasFocus(limit));
  assert.ok(await button(page, "Play").isVisible());
  await typeInto(limit, "400,0");
  await page.getByText("Read as 400.").waitFor();
  assert.doesNotMatch(await remembered(), /maxSpeed/);
  await limit.press("Enter");
  assert.match(await remembered(), /maxSpeed=400/);
  await typeInto(limit, "350");
  await button(page, "Play").dispatchEvent("pointerdown");
  assert.match(await remembered(), /maxSpeed=350/);

  await button(page, "Play").click();
  await until("the device plays", () => handy.device.playing);
  await typeInto(page.getByLabel("Repeats"), "29");
  await page.waitForURL(/repeat=29/);
  await page.clock.runFor(1000);
  assert.ok(await page.getByText("/ 0:50").isVisible());
  await page.keyboard.type("9");
  await page.keyboard.press("Enter");
  await page.getByText("/ 2:30").waitFor();
});
