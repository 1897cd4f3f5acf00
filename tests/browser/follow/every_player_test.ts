// One suite for every player: the real mpv and VLC, and simulators of the others.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer } from "node:http";
import { until } from "../../support/app.ts";
import { browserTest, button, launchBrowser } from "../../support/browser.ts";
import {
  HARBOUR_SCRIPT,
  MEADOW_SCRIPT,
  openFollowPage,
} from "../../support/players/follow_page.ts";
import { HeadsetSimulator } from "../../support/players/headset_simulator.ts";
import { MpcSimulator } from "../../support/players/mpc_simulator.ts";
import { isInstalled, RealMpv, RealVlc } from "../../support/players/real_players.ts";

const PLAYERS = {
  mpv: { make: () => new RealMpv(), program: "mpv" },
  // Its own report, which the test goes by, is up to half a second old.
  VLC: { make: () => new RealVlc(), program: "vlc", withinMs: 400 },
  MPC: { make: () => new MpcSimulator() },
  DeoVR: { make: () => new HeadsetSimulator({ kind: "deovr" }) },
  HereSphere: { make: () => new HeadsetSimulator({ kind: "heresphere", intervalMs: 100 }) },
};

/** A web server that sends the first seconds of two minutes of silence, and then nothing more. */
async function starvingServer() {
  const bytesASecond = 32_000;
  const wave = Buffer.alloc(6 * bytesASecond);
  wave.write("RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x02\0\x10\0data", "latin1");
  wave.writeUInt32LE(120 * bytesASecond + 36, 4);
  wave.writeUInt32LE(bytesASecond / 2, 24);
  wave.writeUInt32LE(bytesASecond, 28);
  wave.writeUInt32LE(120 * bytesASecond, 40);
  // Without the size mpv guesses a length, and a namesake of another length moves nothing.
  const headers = { "Content-Length": 120 * bytesASecond + 44 };
  const server = createServer((_request, response) => response.writeHead(200, headers).write(wave));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/Meadow.wav?key=private`,
    [Symbol.dispose]() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Names a part of the suite in its failure. Each part builds on the last, so that ends the suite. */
async function step(name, fn) {
  try {
    await fn();
  } catch (cause) {
    throw new Error(`It is not so that ${name}`, { cause });
  }
}

async function suite(browser, label, { make, withinMs }) {
  await using player = await make().start();
  await using rig = await openFollowPage(browser, player.setting);
  const { app, page, handy } = rig;
  const { controls } = player;
  const follows = (rate = 1) => rig.untilFollowing(controls, { rate, withinMs });
  const hasScript = ({ actions }) => handy.device.points.at(-1).at === actions.at(-1).at;
  async function stops(why) {
    await page.getByText(`${label} · ${why}`).waitFor();
    await rig.untilStill(3000);
  }

  await step("a video finds its script, and nothing moves before Follow", async () => {
    await controls.open(rig.harbour);
    await page.getByRole("link", { name: "Harbour & quay é" }).waitFor();
    await page.getByText(`${label} · Playing`).waitFor();
    await until("the device has the script", () => handy.device.points.length);
    await rig.assertStaysStill(500);
    const { connected, state, rate, libraryId } = await rig.status();
    const { id } = await app.video("Harbour & quay é.webm");
    assert.deepEqual([connected, state, rate, libraryId], [true, "playing", 1, id]);
  });

  await step("the device follows play, seeks and a change of rate", async () => {
    await rig.pressFollow();
    await follows();
    for (const timeMs of [70_000, 20_000]) {
      await controls.seek(timeMs);
      await until("it has sought", () => Math.abs(handy.device.timeMs - timeMs - 2500) < 3000);
      await follows();
    }
    await controls.setRate(2);
    await follows(2);
    await controls.setRate(1);
    await follows();
  });

  await step("it stops on pause", async () => {
    await controls.pause();
    await stops("Paused");
  });

  await step("the page resumes the player, and seeks on the heatmap", async () => {
    await button(page, "Resume the video").click();
    await follows();
    const heatmap = page.getByRole("slider", { name: /Heatmap/ });
    const { width } = await heatmap.boundingBox();
    await heatmap.click({ position: { x: 0.75 * width, y: 10 } });
    await until("it has sought", async () => Math.abs(await controls.timeMs() - 91_000) < 3000);
    await follows();
  });

  await step("it stops on silence from the player", async () => {
    player.isSilent = true;
    await stops("Not answering");
    player.isSilent = false;
    await follows();
  });

  await step("it stops on a change to a video without a script", async () => {
    await controls.open(rig.plain);
    await page.getByText("No script was found for this video").waitFor();
    await rig.untilStill(3000);
    await page.getByText(`${label} · Playing`).waitFor();
    await rig.assertStaysStill(500);
  });

  await step(
    "a video of the library is sent to the player, and gets its own script",
    async () => {
      const { id } = await app.video("walks/Meadow.webm");
      const { name } = await rig.status();
      const body = JSON.stringify({ command: "open", libraryId: id });
      assert.equal(
        (await app.asAdmin(`/api/players/${name}`, { method: "POST", body })).status,
        204,
      );
      await follows();
      assert.ok(hasScript(MEADOW_SCRIPT));
    },
  );

  await step("it stops on a stall that still says playing", async () => {
    using stream = await starvingServer();
    const address = `/api/players/${(await rig.status()).name}`;
    const before = (await app.asAdmin(address)).json.video.key;
    await controls.open(stream.url);
    await until("the device follows the stream", async () => {
      const { json, text } = await app.asAdmin(address);
      assert.doesNotMatch(text, /private/);
      return json.video?.key !== before && json.state === "playing" && handy.device.playing;
    });
    player.playback?.change({ isStalled: true });
    await stops("Buffering");
    assert.equal(await controls.isPaused(), false);
    await rig.assertStaysStill();
  });

  await step("it stops at the end, though the script goes on", async () => {
    await controls.open(rig.harbour);
    await follows();
    assert.ok(hasScript(HARBOUR_SCRIPT));
    await controls.seek(117_000);
    await until("it is near the end", () => handy.device.timeMs > 110_000);
    await rig.untilStill(8000);
  });

  await step("it stops when the player dies, and follows when that is back", async () => {
    await controls.open(rig.meadow);
    await follows();
    await player.stop();
    await stops("Not connected");
    await player.start();
    await controls.open(rig.harbour);
    await follows();
  });

  await step("Stop pauses the player, and ends following", async () => {
    await button(page, "Stop").click();
    await stops("Paused");
    await controls.play();
    await page.getByText(`${label} · Playing`).waitFor();
    await rig.assertStaysStill(500);
    assert.doesNotMatch(await page.content() + app.log.join(), /sesame/);
  });
}

browserTest("a device follows each player", async (t) => {
  await using browser = await launchBrowser();
  // They mostly wait for real time to pass, so they run side by side.
  await Promise.all(
    Object.entries(PLAYERS).map(([name, player]) =>
      t.step({
        name,
        sanitizeOps: false,
        sanitizeResources: false,
        sanitizeExit: false,
        ignore: !!player.program && !isInstalled(player.program),
        fn: () => suite(browser, name, player),
      })
    ),
  );
});
