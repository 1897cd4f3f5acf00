import assert from "node:assert/strict";
import { startApp, until } from "../support/app.ts";
import { browserTest, button, launchBrowser, visit } from "../support/browser.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { IntifaceSimulator } from "../support/intiface_simulator.ts";
import {
  closeDevices,
  connectHandy,
  connectOther,
  openDevices,
  openPlayer,
} from "../support/player.ts";
import { actions, zigzag } from "../support/scripts.ts";
import { TCodeSimulator } from "../support/tcode_simulator.ts";

browserTest(
  "three devices play a multi-axis script without frames or page timers, and Escape stops all",
  async () => {
    const script = {
      actions: zigzag(241),
      channels: { roll: { actions: actions("0:90 120000:90") } },
    };
    await using intiface = new IntifaceSimulator();
    await using player = await openPlayer(script, { firmware: "4.0.12" });
    const { page, handy } = player;
    const machine = new TCodeSimulator();
    await using _cable = await machine.plugInto(page);
    const fetched = () =>
      page.evaluate(() =>
        performance.getEntriesByType("resource").flatMap(({ name }) =>
          /connect_[a-z]+/.exec(name) ?? []
        )
      );
    assert.deepEqual(await fetched(), []);
    await connectHandy(page, handy);
    await openDevices(page);
    await page.getByText("API v3").waitFor();
    assert.deepEqual(await fetched(), ["connect_handy"]);
    await connectOther(page, "Intiface", intiface.url);
    await connectOther(page, "T-Code");
    assert.equal(await page.locator("[data-axis=roll]").count(), 1);

    await openDevices(page);
    await button(page, "Scan").click();
    const panel = page.getByRole("group", { name: "Intiface", exact: true });
    await panel.getByText("Axes, ranges and timing").click();
    await panel.getByRole("group", { name: "Stroker: slider" }).getByLabel("To (%)")
      .fill("60");
    await button(page, "Play").click();
    // What a hidden tab does to a page, at its worst.
    await page.evaluate(() => globalThis.requestAnimationFrame = globalThis.setTimeout = () => 0);
    await until(
      "all of them play",
      () =>
        handy.device.playing && intiface.vibration === 10 && intiface.stroker.moves.length > 20 &&
        Math.round(machine.axes.R1.position) === 90,
    );
    assert.equal(Math.max(...intiface.stroker.moves.map(({ to }) => to)), 60);
    assert.equal(handy.count("POST /upload"), 0);
    await page.keyboard.press("Escape");
    await until(
      "all of them have stopped",
      () => !handy.device.playing && !intiface.vibration && machine.lines.at(-2) === "DSTOP",
    );

    machine.unplug();
    await page.getByRole("alert").getByText("was unplugged").waitFor();
  },
);

browserTest("the wait for a board that is booting can be cancelled", async () => {
  await using player = await openPlayer();
  const { page } = player;
  const machine = new TCodeSimulator(60_000);
  await using _cable = await machine.plugInto(page);
  await openDevices(page);
  await button(page, "T-Code").click();
  await button(page, "Connect").click();
  await until("the port is open", () => machine.writable);
  await button(page, "Cancel").click();
  await until("the port is closed", () => !machine.writable);
  assert.equal(await button(page, "Connect").isEnabled(), true);
  assert.equal(await page.getByText("Could not connect").count(), 0);
});

browserTest("the device page has a test stroke, a metronome and manual control", async () => {
  await using handy = new HandySimulator({ firmware: "4.0.12" });
  await using app = await startApp({ ...handy.env, HANDY_APP_ID: "" });
  await using browser = await launchBrowser();
  const page = await browser.newPage();
  await page.addInitScript(() => delete Navigator.prototype.serial);
  await visit(page, `${app.url}/device`);
  await openDevices(page);
  await button(page, "T-Code").click();
  await page.getByText("no Web Serial").waitFor();
  await button(page, "The Handy").click();
  await closeDevices(page);
  await page.getByLabel("Application ID").fill(handy.options.appId);
  await connectHandy(page, handy);
  await openDevices(page);
  await page.getByText("Firmware 4.0.12, API v3").waitFor();
  await closeDevices(page);

  await button(page, "Test stroke").click();
  await until(
    "it strokes down",
    () => handy.device.playing && handy.device.position < 35 && handy.device.timeMs > 1000,
  );
  await until("it has finished", () => !handy.device.playing);
  await button(page, "Metronome").click();
  await until("it follows the clicks", () => handy.device.timeMs > 4000);
  assert.equal(await page.evaluate(() => document.querySelector("video").duration), 120);
  await button(page, "Stop").click();

  await button(page, "Move the Handy").click();
  await page.getByLabel("Pace", { exact: true }).fill("40");
  await page.keyboard.press("Tab");
  await until(
    "it moves by hand",
    () => handy.device.hamp.moving && handy.device.hamp.velocity === 40,
  );
  await openDevices(page);
  await button(page, "Pause device only").click();
  await closeDevices(page);
  await until(
    "the pause has stopped it",
    () => !handy.device.hamp.moving && handy.device.slide.max === 100,
  );
  await openDevices(page);
  await button(page, "Pause device only").click();
  await closeDevices(page);
  await button(page, "Move the Handy").click();
  await until(
    "it moves again",
    () => handy.device.hamp.moving && handy.device.hamp.velocity === 40,
  );
  await page.goto(app.url);
  await until("leaving the page has stopped it", () => !handy.device.hamp.moving);
});

browserTest("API v2 gets its script again when Play follows a loss of focus", async () => {
  await using player = await openPlayer();
  const { page, handy } = player;
  await connectHandy(page, handy);
  await page.evaluate(() => ["blur", "focus"].forEach((type) => dispatchEvent(new Event(type))));
  const ours = handy.device.points;
  handy.device.loadCsv("#another app\n0,0\n900000,100\n");
  await button(page, "Play").click();
  await until("it plays", () => handy.device.playing);
  assert.deepEqual(handy.device.points, ours);
});
