import assert from "node:assert/strict";
import { until } from "../support/app.ts";
import { browserTest, button, visit } from "../support/browser.ts";
import {
  closeDevices,
  connectHandy,
  openDevices,
  openPlayer,
  readVideo,
  untilInSync,
} from "../support/player.ts";
import { pairs, zigzag } from "../support/scripts.ts";

const onVideo = (page, change) => page.locator("video").evaluate(change);
const start = (device) => pairs(device.points.slice(0, 3));

async function playing(script?) {
  const player = await openPlayer(script);
  await connectHandy(player.page, player.handy);
  await button(player.page, "Play").click();
  await untilInSync(player.page, player.handy);
  return player;
}

browserTest("the device follows the element itself, through fifty seeks, to its end", async () => {
  await using player = await playing();
  const { page, handy } = player;
  await onVideo(page, (video) => video.pause());
  await until("it stops", () => !handy.device.playing);
  await onVideo(page, async (video) => {
    await video.play();
    for (let i = 1; i <= 50; i++) {
      await new Promise((done) => setTimeout(done, 20, video.currentTime = 2 * i));
    }
  });
  await untilInSync(page, handy);
  assert.ok(handy.device.timeMs >= 100_000);
  assert.ok(handy.log.every(({ status }) => status !== 429));
  await onVideo(page, (video) => video.currentTime = 117);
  await until("it follows to the last seconds", () => handy.device.timeMs >= 117_000);
  await page.waitForFunction(() => document.querySelector("video").ended);
  // A quick seek needs no stop of its own, so the order tells more than a count.
  const lastMotion = () => handy.log.findLast(({ call }) => /hssp\/(play|stop)$/.test(call)).call;
  await until("the end stops it", () => lastMotion() === "PUT /hssp/stop" && !handy.device.playing);
  await button(page, "Play").waitFor();
});

browserTest("rate, version, stroke and offset change during play, and are remembered", async () => {
  await using player = await playing();
  const { page, handy } = player;
  await page.getByLabel("Playback rate").selectOption("2");
  await until("it is re-timed", () => start(handy.device) === "0:0 250:100 500:0");
  await untilInSync(page, handy);
  await page.getByRole("link", { name: "Half speed", exact: true }).click();
  await until("it is halved", () => start(handy.device) === "0:0 500:100 1000:0");
  assert.match(page.url(), /\?step=halve$/);

  for (const [label, text] of [["Highest position", "60"], ["Offset (ms)", "-700"]]) {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Tab");
  }
  await page.getByLabel("Invert").check();
  await until("it is tuned", () => start(handy.device) === "0:60 500:0 1000:60");
  await untilInSync(page, handy, -700);

  await visit(page, page.url());
  assert.equal(await page.getByLabel("Offset (ms)").inputValue(), "-700");
  assert.ok(await page.getByLabel("Invert").isChecked());
});

browserTest(
  "Stop, Escape in a text field, pausing the device and leaving the page all stop it",
  async () => {
    await using player = await playing();
    const { page, handy } = player;
    const stopsAfter = async (act) => {
      await untilInSync(page, handy);
      await act();
      await until("it stops", () => !handy.device.playing);
    };
    await openDevices(page);
    await stopsAfter(() => button(page, "Pause device only").click());
    await closeDevices(page);
    assert.equal((await readVideo(page)).paused, false);
    await page.keyboard.press("d");
    await stopsAfter(() => button(page, "Stop").click());
    await page.keyboard.press("k");
    await stopsAfter(() => page.getByLabel("Offset (ms)").press("Escape"));
    await button(page, "Play").click();
    await stopsAfter(() => page.goto("about:blank"));
  },
);

browserTest("a wrong mode mends itself, and a disconnect waits for Resume", async () => {
  await using player = await playing();
  const { page, handy } = player;
  await button(page, "Pause").click();
  await until("it stops", () => !handy.device.playing);
  handy.device.setMode(0);
  handy.fail("POST /upload", { status: 500 });
  await button(page, "Play").click();
  await untilInSync(page, handy);

  handy.device.online = false;
  await page.keyboard.press("ArrowRight");
  await page.getByRole("alert").getByText(/not online.*may still be moving/).waitFor();
  handy.device.online = true;
  await until("the stop lands", () => !handy.device.playing);
  await button(page, "Resume").click();
  await untilInSync(page, handy);
});

browserTest("an A-B loop and the device go on with no frames and no page timers", async () => {
  await using player = await playing();
  const { page, handy } = player;
  await page.keyboard.press("l");
  await page.keyboard.press("a");
  await until("time has passed", async () => (await readVideo(page)).timeMs > 31_500);
  await page.keyboard.press("a");
  // What a hidden tab does to a page, at its worst.
  await page.evaluate(() => globalThis.requestAnimationFrame = globalThis.setTimeout = () => 0);
  const plays = handy.count("GET /status");
  await until("it has looped three times", () => handy.count("GET /status") >= plays + 4);
  await untilInSync(page, handy);
  assert.ok(handy.device.timeMs < 34_000);
});

browserTest("chapters, the tip, a link at this time, the help sheet and fullscreen", async () => {
  const chapters = [{ name: "Middle", startTime: "0:30", endTime: "1:00" }];
  await using player = await openPlayer({ actions: zigzag(121), metadata: { chapters } });
  const { page, entry } = player;
  await page.getByRole("link", { name: "Middle" }).click();
  await button(page, "Copy at this time").click();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `${entry.url}?t=30`);

  // The script covers only the first half of the video.
  const heatmap = page.getByRole("slider", { name: "Heatmap" });
  const { width } = await heatmap.boundingBox();
  for (const [share, tip] of [[0.254, "0:30 · 200 units/s"], [0.754, "1:30 · 0 units/s"]]) {
    await heatmap.hover({ position: { x: share * width, y: 20 } });
    await page.getByText(tip).waitFor();
  }

  await page.keyboard.press("?");
  await page.getByRole("dialog").getByText("Stop everything").waitFor();
  await button(page, "Close").click();
  await button(page, "Fullscreen").click();
  await page.waitForFunction(() =>
    document.fullscreenElement?.querySelector("video, [role=slider]")
  );

  await visit(page, `${entry.url}?t=42`);
  await page.getByText("0:42 / 1:00").waitFor();
});

browserTest("Space pauses after a click on a button, and leaving fullscreen stops", async () => {
  await using player = await playing();
  const { page, handy } = player;
  await button(page, "Fullscreen").click();
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press("Space");
  await until("it has paused", () => !handy.device.playing);
  await page.keyboard.press("Space");
  await untilInSync(page, handy);
  // All that a page gets to see of Escape in fullscreen.
  await page.evaluate(() => document.exitFullscreen());
  await until("it has stopped", () => !handy.device.playing);
});

browserTest("a second tab that connects takes the Handy from the first", async () => {
  await using player = await playing();
  const { page, handy, entry } = player;
  const second = await page.context().newPage();
  await visit(second, entry.url);
  await connectHandy(second, handy);
  await page.getByText("connected in another tab").waitFor();
  await button(page, "Devices None yet").waitFor();
  assert.equal(handy.device.playing, false);
});
