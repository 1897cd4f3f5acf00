import assert from "node:assert/strict";
import { connectHandy } from "../../../lib/playback/devices/handy/connect_handy.ts";
import { until } from "../../support/app.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { zigzag } from "../../support/scripts.ts";
import { CONTEXT, deviceTest, follow } from "./device_rigs.ts";

const SCRIPT = { actions: zigzag(400) };
const APIS = [
  { api: "v2", appId: "", play: "PUT /hssp/play", sync: "GET /hstp/sync" },
  { api: "v3", appId: "demo-app", play: "PUT /hsp/play", sync: "GET /hstp/clocksync" },
];

async function connected(appId: string) {
  const simulator = new HandySimulator({ firmware: "4.0.12" });
  const options = { ...simulator.endpoints, connectionKey: "demo1234", appId };
  return { simulator, ...await connectHandy(options, CONTEXT) };
}

for (const { api, appId, play, sync } of APIS) {
  deviceTest(
    `API ${api}: no server time is in the future, even before the script starts`,
    async () => {
      const rig = await connected(appId);
      const { simulator: handy } = rig;
      handy.options.skewMs -= 30;
      await using player = follow(SCRIPT, rig);
      player.syncs[0].setOffset(-400);
      player.media.play();
      await until("it is in time", () =>
        handy.device.timeMs > 0 &&
        Math.abs(player.media.timeMs() - 430 - handy.device.timeMs) < 40);
      const timed = handy.log.filter(({ call }) => call === play);
      assert.ok(
        timed.every(({ body, at }) => (body.server_time ?? body.estimatedServerTime) <= at),
      );
      assert.equal(handy.count(sync), 0);
    },
  );

  deviceTest(`API ${api}: after a clock error both clocks are set, and it plays`, async () => {
    const rig = await connected(appId);
    const { simulator: handy } = rig;
    await using player = follow(SCRIPT, rig);
    const spoilers = [() => handy.device.clockIsSet = false, () => handy.options.skewMs -= 5000];
    for (const spoil of spoilers) {
      spoil();
      player.media.play();
      await until(
        "it is in time",
        () => Math.abs(player.media.timeMs() - handy.device.timeMs) < 50,
      );
      player.media.pause();
      await until("it is still", () => !handy.device.playing);
    }
    assert.deepEqual([handy.count(sync), handy.count("GET /servertime")], [2, 90]);
  });
}

deviceTest("a clock error that does not go away halts the device", async () => {
  const rig = await connected("demo-app");
  rig.simulator.fail("PUT /hsp/play", { code: 100008 }, 9);
  await using player = follow(SCRIPT, rig);
  player.media.play();
  await until("it has halted", () => player.statuses[0].phase === "halted");
  assert.match(player.statuses[0].message, /clock is out of step/);
  assert.equal(rig.simulator.count("PUT /hsp/play"), 3);
});
