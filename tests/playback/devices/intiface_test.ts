import assert from "node:assert/strict";
// @ts-types="buttplug"
import { ButtplugBrowserWebsocketClientConnector } from "buttplug/dist/web/buttplug.mjs";
import { connectIntiface } from "../../../lib/playback/devices/intiface/connect_intiface.ts";
import { GuardedClient } from "../../../lib/playback/devices/intiface/guarded_client.ts";
import { until } from "../../support/app.ts";
import { FakeTimers } from "../../support/fake_timers.ts";
import { IntifaceSimulator, LAMP, MACHINE } from "../../support/intiface_simulator.ts";
import { zigzag } from "../../support/scripts.ts";
import { freePort } from "../../support/server_process.ts";
import { CONTEXT, DEVICE_RIGS, deviceTest, follow } from "./device_rigs.ts";

deviceTest("a scan finds a vibrator, which plays by speed and is silenced by a pause", async () => {
  const rig = await DEVICE_RIGS.Intiface();
  const { device, simulator } = rig;
  await using player = follow({ actions: zigzag(400, 500) }, rig);
  await device.scan(true);
  await until("the scan has finished", () => device.features.length === 2 && !device.scanning);
  assert.deepEqual(device.features.map(({ label }) => label), [
    "Stroker: slider",
    "Vibrator: vibrator 1",
  ]);
  player.media.play();
  await until("it vibrates at half", () => simulator.vibration === 10);
  device.assign(device.features[1].id, { axis: "speed", min: 0, max: 14, offsetMs: 0 });
  await until("7% is rounded to one step, and not up to two", () => simulator.vibration === 1);
  player.media.pause();
  await until("it is silent", () => simulator.vibration === 0);
  assert.deepEqual(simulator.faults, []);
});

deviceTest("a device that drops out and comes back waits for the user", async () => {
  const rig = await DEVICE_RIGS.Intiface();
  const { device, simulator } = rig;
  await using player = follow({ actions: zigzag(400, 500) }, rig);
  player.media.play();
  await until("it moves", () => simulator.stroker.moves.length > 2);
  simulator.lose(0);
  await until("it has gone", () => !device.features.length);
  await device.scan(true);
  const moves = simulator.stroker.moves.length;
  player.media.seek(9000);
  await until("it has halted", () => player.statuses[0].phase === "halted");
  assert.deepEqual(
    [simulator.stroker.moves.length, /dropped out/.test(player.statuses[0].message)],
    [moves, true],
  );
  player.syncs[0].resume();
  await until("it moves again", () => simulator.stroker.moves.length > moves);
});

deviceTest(
  "the client pings, and no request stays pending: answered, ignored or cut off",
  async () => {
    await using simulator = new IntifaceSimulator({ maxPingMs: 30_000 });
    const timers = new FakeTimers();
    const client = new GuardedClient(timers);
    await client.connect(new ButtplugBrowserWebsocketClientConnector(simulator.url));
    client.keepAlive();
    await timers.advance(10_000);
    await client.stopAllDevices();
    assert.deepEqual([simulator.log.slice(2), client.pendingRequests], [["Ping", "StopCmd"], 0]);

    simulator.silent = true;
    const ignored = assert.rejects(client.stopAllDevices(), { fault: "timeout" });
    await timers.advance(3000);
    const cutOff = assert.rejects(client.stopAllDevices(), { fault: "offline" });
    simulator.drop();
    await Promise.all([ignored, cutOff]);
    assert.equal(client.pendingRequests, 0);
  },
);

deviceTest("connecting explains an old server, none, and a wrong address", async () => {
  for (const old of ["error", "close"]) {
    await using simulator = new IntifaceSimulator({ old });
    await assert.rejects(connectIntiface(simulator.url, CONTEXT), /too old.*3\.0 or later/);
  }
  await assert.rejects(
    connectIntiface(`127.0.0.1:${freePort()}`, CONTEXT),
    /Cannot reach Intiface.*Start Intiface Central/,
  );
  await assert.rejects(connectIntiface("http://127.0.0.1:9", CONTEXT), /looks like ws:/);
});

deviceTest("a busy server is explained, and so is the browser's permission", async () => {
  const { device, simulator } = await DEVICE_RIGS.Intiface();
  await using _server = simulator;
  await assert.rejects(connectIntiface(simulator.url, CONTEXT), /busy.*local network access/);
  device.close();
});

deviceTest("oscillation and rotation are off until assigned, and a lamp is named", async () => {
  const rig = await DEVICE_RIGS.Intiface();
  const { device, simulator } = rig;
  await using player = follow({ actions: zigzag(400, 500) }, rig);
  simulator.find(MACHINE);
  simulator.find(LAMP);
  await until("both are known", () => device.unsupported.length);
  assert.deepEqual(device.unsupported, ["Lamp"]);
  assert.deepEqual(
    device.features.map(({ label, initial }) => [label, initial.axis, initial.offsetMs]),
    [
      ["Stroker: slider", "stroke", 75],
      ["Machine: oscillator 1", "off", 75],
      ["Machine: rotator 2", "off", 75],
    ],
  );
  player.media.play();
  await until("the stroker moves", () => simulator.stroker.moves.length > 2);
  const { levels } = simulator;
  assert.deepEqual([levels.Oscillate, levels.Rotate], [0, 0]);

  for (const { id, initial } of device.features.slice(1)) {
    device.assign(id, { ...initial, axis: "speed" });
  }
  await until("both run at half", () => levels.Oscillate === 10 && levels.Rotate === 10);
  player.syncs[0].stop();
  await until("both are still", () => levels.Oscillate === 0 && levels.Rotate === 0);
  assert.deepEqual(simulator.faults, []);
});
