import assert from "node:assert/strict";
import { HandyApiV3 } from "../../../lib/playback/devices/handy/api_v3.ts";
import { connectHandy } from "../../../lib/playback/devices/handy/connect_handy.ts";
import { HandyV3 } from "../../../lib/playback/devices/handy/handy_v3.ts";
import { until } from "../../support/app.ts";
import { FakeTimers } from "../../support/fake_timers.ts";
import { SimulatedStream } from "../../support/handy/api_v3.ts";
import { linearAt } from "../../support/handy/device.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { zigzag } from "../../support/scripts.ts";
import { CONTEXT, DEVICE_RIGS, deviceTest } from "./device_rigs.ts";

const SCRIPT = { actions: zigzag(60_000, 67) };

/** The real client against the simulated buffer, on a fake clock with 100 ms each way. */
async function streaming(settings = {}) {
  const timers = new FakeTimers();
  const stream = Object.assign(new SimulatedStream(() => timers.now()), {
    maxPoints: 300,
    ...settings,
  });
  const calls = [], spoil = [];
  async function fetch(url, { method = "GET", body }) {
    const call = `${method} ${url}`;
    const how = call === "PUT /hsp/add" && spoil.shift();
    calls.push(call);
    await timers.wait(how === "slow" ? 2000 : 100);
    const reply = how === "lost" ? {} : stream.answer(call, body && JSON.parse(body));
    await timers.wait(100);
    if (how === "lost" || how === "unanswered") return new Response(null, { status: 504 });
    assert.ok(!(reply instanceof Response), `${call} was refused`);
    return { ok: true, text: () => Promise.resolve(JSON.stringify(reply)) };
  }
  const api = new HandyApiV3({ connectionKey: "demo1234", appId: "id", apiV3Url: "", fetch });
  const device = new HandyV3(api, { now: () => Math.round(timers.now()), backdateMs: 60 }, {
    timers,
    speedLimit: () => 0,
  });
  const run = async (command, ms = 300) => (await Promise.all([command, timers.advance(ms)]))[0];
  await run(device.load(SCRIPT, 1, { onProgress() {} }));
  const assertAt = (timeMs) => {
    assert.ok(Math.abs(stream.timeMs - timeMs) <= 2, `${stream.timeMs} is not ${timeMs}`);
    assert.ok(Math.abs(stream.position - linearAt(SCRIPT.actions, stream.timeMs)) < 1e-6);
  };
  return { timers, stream, device, calls, spoil, run, assertAt };
}

for (const otherShape of [false, true]) {
  Deno.test(`a buffer of 300 points never starves at twice the rate (${otherShape ? "other" : "usual"} shape)`, async () => {
    const { stream, device, calls, run, assertAt } = await streaming({ otherShape });
    await run(device.play(5000, 2), 300_000);
    assertAt(605_000);
    assert.deepEqual([stream.starved, await run(device.isPlaying())], [0, true]);
    assert.ok(calls.length < 5 * 30, `${calls.length} calls in five minutes`);
    await run(device.stop());
    assert.equal(await run(device.isPlaying()), false);
  });
}

Deno.test("a refill that fails is neither lost nor sent twice", async () => {
  const { stream, device, spoil, run, assertAt } = await streaming();
  spoil.push("lost", "unanswered", undefined, "lost");
  await run(device.play(0, 1), 60_000);
  assertAt(60_000);
  assert.deepEqual([stream.starved, spoil], [0, []]);
});

Deno.test("a device that has starved is led back in gently", async () => {
  const { stream, device, spoil, run, assertAt } = await streaming();
  spoil.push(...Array(12).fill("lost"));
  await run(device.play(0, 1), 30_000);
  assertAt(30_000);
  assert.ok(stream.starved === 1 && Math.max(...stream.leadIns) <= 300);
});

Deno.test("a seek flushes the buffer, after any refill that is on its way", async () => {
  const { stream, device, spoil, run, assertAt } = await streaming();
  spoil.push("slow");
  await run(device.play(900_000, 1), 1000);
  await run(device.play(1000, 1), 5000);
  assertAt(6000);
  assert.ok(stream.points.every(({ at }) => at < 900_000));
});

Deno.test("drift is corrected with synctime, and another app's stream is noticed", async () => {
  const { stream, device, calls, run, assertAt } = await streaming();
  await run(device.play(0, 1), 2000);
  await run(device.adjust(2040, 1), 1000);
  assertAt(3040);
  assert.equal(calls.filter((call) => call === "PUT /hsp/play").length, 1);
  stream.answer("PUT /hsp/setup", { stream_id: 0.5 });
  assert.deepEqual([await run(device.isPlaying()), device.isLoaded(SCRIPT)], [false, false]);
});

Deno.test("the API is chosen by the firmware and the application ID, and the choice is explained", async () => {
  for (
    const [firmware, appId, detail, notice] of [
      ["4.0.12", "demo-app", /v3/, undefined],
      ["3.2.3", "demo-app", /v2/, /^$/],
      ["4.0.12", undefined, /v2/, /takes an application ID/],
      ["4.0.12", "wrong", /v2/, /does not accept the application ID/],
    ]
  ) {
    await using handy = new HandySimulator({ firmware });
    const connection = await connectHandy(
      { ...handy.endpoints, connectionKey: "demo1234", appId },
      CONTEXT,
    );
    assert.match(connection.detail, detail);
    if (notice) assert.match(connection.notice, notice);
  }
  await using handy = new HandySimulator({ firmware: "4.0.12", speaksV2: false });
  await assert.rejects(
    connectHandy({ ...handy.endpoints, connectionKey: "demo1234" }, CONTEXT),
    /Handy 2 may also need an application ID/,
  );
});

for (const name of ["Handy, API v2", "Handy, API v3"]) {
  deviceTest(
    `${name}: it moves by hand, and a stop overtakes a start and puts the stroke back`,
    async () => {
      const { device, simulator } = await DEVICE_RIGS[name]();
      await using handy = simulator;
      handy.device.slide = { min: 10, max: 90 };
      await Promise.all(
        [10, 20, 50].map((speed) => device.manual.move({ speed, min: 25, max: 75 })),
      );
      assert.deepEqual([handy.device.hamp, handy.device.slide], [{ moving: true, velocity: 50 }, {
        min: 25,
        max: 75,
      }]);
      assert.equal(handy.count("PUT /hamp/velocity"), 1);
      await device.stop();

      handy.fail("PUT /hamp/start", { delayMs: 300 });
      const moving = device.manual.move({ speed: 50, min: 25, max: 75 });
      await until("the start is on its way", () => !handy.hasFaultsLeft);
      await Promise.all([device.stop(), moving]);
      assert.deepEqual([handy.device.hamp.moving, handy.device.slide, device.manual.mayBeMoving], [
        false,
        { min: 10, max: 90 },
        false,
      ]);
    },
  );
}

for (const name of ["Handy, API v2", "Handy, API v3"]) {
  deviceTest(
    `${name}: manual control during a load leaves it unloaded, and Stop stops both`,
    async () => {
      const { device, simulator } = await DEVICE_RIGS[name]();
      await using handy = simulator;
      const loading = device.load(SCRIPT, 1, {
        signal: new AbortController().signal,
        onProgress() {},
        onNotice() {},
      });
      await until(
        "the load has begun",
        () => handy.count("POST /upload") + handy.count("PUT /hsp/setup"),
      );
      await Promise.allSettled([loading, device.manual.move({ speed: 50, min: 25, max: 75 })]);
      assert.equal(device.isLoaded(SCRIPT, 1), false);
      await device.stop();
      assert.deepEqual([
        handy.count("PUT /hssp/stop") + handy.count("PUT /hsp/stop"),
        handy.device.hamp.moving,
      ], [1, false]);
    },
  );

  deviceTest(
    `${name}: a manual stop that fails is sent again, before the stroke is widened`,
    async () => {
      const { device, simulator } = await DEVICE_RIGS[name]();
      await using handy = simulator;
      await device.manual.move({ speed: 50, min: 40, max: 60 });
      handy.fail("PUT /hamp/stop", { status: 504 });
      await assert.rejects(device.manual.stop(), { fault: "timeout" });
      assert.deepEqual([handy.device.hamp.moving, handy.device.slide.max], [true, 60]);
      await until("it has stopped", () => !handy.device.hamp.moving);
      // As a start would that had timed out and arrived after all.
      handy.device.hamp.moving = true;
      await until("it has stopped again", () => !handy.device.hamp.moving);
      await device.manual.end();
      assert.equal(handy.device.slide.max, 100);
    },
  );
}

Deno.test("a slow script is buffered half a minute ahead, and no more", async () => {
  const { stream, device, run } = await streaming();
  await run(device.load({ actions: zigzag(1000, 1000) }, 1, { onProgress() {} }));
  await run(device.play(0, 1), 60_000);
  const aheadMs = stream.points.at(-1).at - stream.timeMs;
  assert.ok(aheadMs > 19_000 && aheadMs <= 30_000 && !stream.starved);
});
