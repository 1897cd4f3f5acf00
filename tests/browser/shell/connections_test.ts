import assert from "node:assert/strict";
import { until } from "../../support/app.ts";
import { browserTest, button, follow, link, visit } from "../../support/browser.ts";
import { IntifaceSimulator } from "../../support/intiface_simulator.ts";
import {
  connectHandy,
  connectOther,
  devicePanel,
  openDevices,
  openPlayer,
  readVideo,
  untilInSync,
} from "../../support/player.ts";
import { TCodeSimulator } from "../../support/tcode_simulator.ts";
import { actions } from "../../support/scripts.ts";

const devicesAre = (page, text) => button(page, `Devices ${text}`).waitFor();

browserTest(
  "leaving a player stops the device, and keeps its connection and its clock",
  async () => {
    await using player = await openPlayer();
    const { page, handy } = player;
    await connectHandy(page, handy);
    await button(page, "Play").click();
    await untilInSync(page, handy);
    const measurements = handy.count("GET /servertime");
    await follow(page, link(page, "Catalog"), "Catalog");
    await until("it stops", () => !handy.device.playing);
    await devicesAre(page, "The Handy: connected");

    const stops = handy.count("PUT /hssp/stop");
    await page.keyboard.press("Escape");
    await until("Escape reaches it", () => handy.count("PUT /hssp/stop") > stops);
    await button(page, "Stop").click();
    await until("Stop reaches it", () => handy.count("PUT /hssp/stop") > stops + 1);

    const plays = handy.count("PUT /hssp/play");
    await follow(page, link(page, "sample"), "sample");
    await until(
      "it has the script again",
      () => handy.count("POST /upload") + handy.count("PUT /hssp/setup") > 2,
    );
    assert.equal(handy.count("PUT /hssp/play"), plays);
    await button(page, "Play").click();
    await until("it plays", () => handy.device.playing);
    assert.equal(handy.count("GET /servertime"), measurements);
  },
);

browserTest("motion by hand ends with its page", async () => {
  await using player = await openPlayer();
  const { page, handy } = player;
  await connectHandy(page, handy);
  await page.getByText("Tools").click();
  await follow(page, link(page, "Device set-up"), "Device set-up");
  await button(page, "Move the Handy").click();
  await until("it moves", () => handy.device.hamp.moving);
  await follow(page, link(page, "Play"), "Play");
  await until("it stops", () => !handy.device.hamp.moving);
});

browserTest(
  "after a reload the devices come back and keep still, but not after Disconnect",
  async () => {
    await using intiface = new IntifaceSimulator();
    await using player = await openPlayer();
    const { page, handy } = player;
    const machine = new TCodeSimulator(0);
    await using _cable = await machine.plugInto(page);
    await connectHandy(page, handy);
    await connectOther(page, "Intiface", intiface.url);
    await connectOther(page, "T-Code");
    await page.reload();
    await devicesAre(page, "The Handy: connected, Intiface: connected, T-Code device: connected");
    assert.equal(handy.count("PUT /hssp/play"), 0);
    assert.deepEqual(intiface.stroker.moves, []);
    assert.deepEqual(machine.lines.filter((line) => /[LR]\d/.test(line)), []);

    await openDevices(page);
    await page.getByRole("group", { name: "The Handy" }).getByText("Disconnect").click();
    await page.getByRole("group", { name: "T-Code" }).getByText("Disconnect").click();
    await devicesAre(page, "Intiface: connected");
    await page.reload();
    await devicesAre(page, "Intiface: connected");
  },
);

browserTest(
  "a board that restarts when its port opens waits for a click after a reload",
  async () => {
    await using player = await openPlayer();
    const { page } = player;
    const machine = new TCodeSimulator();
    await using _cable = await machine.plugInto(page);
    await connectOther(page, "T-Code");
    await page.reload();
    await page.getByText("T-Code restarts when it connects").waitFor();
    await until("the port is closed", () => !machine.writable);
  },
);

browserTest("neither a new tab nor a returning one takes the Handy from another", async () => {
  await using player = await openPlayer();
  const { page, handy, app } = player;
  await connectHandy(page, handy);
  // Such a tab starts with a copy of this one's session storage.
  const [second] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void open("/play")),
  ]);
  await second.waitForLoadState();
  await visit(second, app.url);
  await devicesAre(second, "None yet");
  await devicesAre(page, "The Handy: connected");

  await page.goto(`${app.url}/healthz`);
  await connectHandy(second, handy);
  await page.goto(app.url);
  await page.getByText("was connected in another tab, so this one left it").waitFor();
  await devicesAre(second, "The Handy: connected");
});

browserTest("Escape closes a sheet, and stops only when a device could be moving", async () => {
  await using player = await openPlayer();
  const { page, handy } = player;
  await button(page, "Play").click();
  await openDevices(page);
  await page.keyboard.press("Escape");
  await devicePanel(page).waitFor({ state: "detached" });
  assert.equal((await readVideo(page)).paused, false);
  assert.match(await page.evaluate(() => document.activeElement.ariaLabel), /^Devices/);

  // Connecting moves nothing.
  await connectHandy(page, handy);
  assert.ok((await readVideo(page)).paused);
  assert.equal(handy.count("PUT /hssp/play"), 0);
  await button(page, "Play").click();
  await untilInSync(page, handy);
  await page.keyboard.press("?");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await until("it stops", () => !handy.device.playing);
});

browserTest(
  "a second tab keeps the first one's limits, and its Stop stops the first one's device",
  async () => {
    await using player = await openPlayer();
    const { page, handy, entry } = player;
    const second = await page.context().newPage();
    await visit(second, entry.url);
    await page.getByLabel("Highest position", { exact: true }).fill("50");
    await page.keyboard.press("Enter");
    await second.keyboard.press("m");
    await page.waitForFunction(() => localStorage["scriptdeck.player"] === "max=50&muted=true");
    await connectHandy(page, handy);
    await button(page, "Play").click();
    await untilInSync(page, handy);
    await button(second, "Stop").click();
    await until("it stops", () => !handy.device.playing);
  },
);

browserTest("a script that has only a vibration axis leaves the stroke still", async () => {
  await using player = await openPlayer({
    actions: [],
    channels: { vib: { actions: actions("0:60 9000:60 9500:0") } },
  });
  const { page } = player;
  const machine = new TCodeSimulator(0);
  await using _cable = await machine.plugInto(page);
  await connectOther(page, "T-Code");
  await button(page, "Play").click();
  await until("it vibrates", () => Math.round(machine.axes.V0.position) === 60);
  assert.deepEqual(machine.lines.filter((line) => /L0/.test(line)), []);
});
