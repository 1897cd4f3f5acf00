import assert from "node:assert/strict";
import { startApp } from "../support/app.ts";
import { browserTest, button, launchBrowser, visit } from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { connectHandy, openDevices } from "../support/player.ts";

browserTest(
  "the device page explains a wrong key, then plots 30 samples and the offset",
  async () => {
    await using handy = new HandySimulator({ skewMs: -60_000, delayMs: 5, jitterMs: 3 });
    await using app = await startApp(handy.env);
    await using browser = await launchBrowser();
    const page = await browser.newPage();
    await visit(page, `${app.url}/device`);
    await openDevices(page);
    await page.getByLabel("Connection key").fill("wrongkey");
    await button(page, "Connect").click();
    await page.getByRole("alert").getByText("not online").waitFor();

    await connectHandy(page, handy);
    await openDevices(page);
    await page.getByText("Timing and clock").click();
    assert.equal(
      await page.getByRole("img", { name: "30 clock samples" }).locator("line").count(),
      32,
    );
    const [estimate, mean] = await page.locator("dd").allTextContents();
    assert.match(estimate, /ms ± [\d.]+ ms/);
    assert.deepEqual([estimate, mean].map((text) => Math.round(parseFloat(text) / 1000)), [
      -60,
      -60,
    ]);

    await button(page, "Disconnect").click();
    await visit(page, `${app.url}/device`);
    await openDevices(page);
    assert.equal(await page.getByLabel("Connection key").inputValue(), "demo1234");
  },
);
