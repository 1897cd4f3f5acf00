import assert from "node:assert/strict";
import { HandyApiV2 } from "../../../lib/playback/devices/handy/api_v2.ts";
import { connectHandy as connect } from "../../../lib/playback/devices/handy/connect_handy.ts";
import { until } from "../../support/app.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { linearAt } from "../../support/handy/device.ts";
import { actions, pairs, zigzag } from "../../support/scripts.ts";
import { CONTEXT, DEVICE_RIGS, deviceTest, follow } from "./device_rigs.ts";

const optionsFor = (handy, more = {}) => ({
  ...handy.endpoints,
  connectionKey: "demo1234",
  ...more,
});
const connectHandy = (options) => connect(options, CONTEXT);
const loading = (notices = []) => ({
  signal: new AbortController().signal,
  onProgress() {},
  onNotice: (notice) => notices.push(notice),
});

Deno.test("a Handy gets the whole script, first action included, and does not move until told", async () => {
  await using handy = new HandySimulator();
  handy.device.loop = true;
  const { device } = await connectHandy(optionsFor(handy));
  const script = { actions: actions("0:10 400:90 900000:0") };
  await device.load(script, 1, loading());
  assert.equal(handy.count("GET /servertime"), 30);
  assert.deepEqual([handy.device.points, handy.device.playing, handy.device.loop], [
    script.actions,
    false,
    false,
  ]);
  await device.play(500_000, 1);
  assert.equal(Math.round(handy.device.timeMs / 5000), 100);
  assert.equal(await device.isPlaying(), true);
  await device.stop();
  assert.equal(await device.isPlaying(), false);
});

Deno.test("another rate is a re-timed script, and a negative time a later start", async () => {
  await using handy = new HandySimulator();
  const { device } = await connectHandy(optionsFor(handy));
  const script = { actions: actions("0:10 1:20 2:30 400:90") };
  await device.load(script, 2, loading());
  assert.equal(pairs(handy.device.points), "0:10 1:20 200:90");
  assert.deepEqual([device.isLoaded(script, 2), device.isLoaded(script, 1)], [true, false]);
  await device.play(-120_000, 2);
  assert.equal(handy.log.at(-1).body.startTime, 0);
  assert.equal(Math.round(handy.device.timeMs / 10_000), -6);
});

Deno.test("a script over the size limit is simplified until it fits, and the user is told", async () => {
  await using handy = new HandySimulator();
  const { device } = await connectHandy(optionsFor(handy));
  const wave = Array.from(
    { length: 120_000 },
    (_, i) => ({ at: 20 * i, pos: Math.round(50 + 50 * Math.sin(i / 8)) }),
  );
  const notices = [];
  await device.load({ actions: wave }, 1, loading(notices));
  assert.match(notices.join(), /simplified from 120,000 to .* within 1 unit/);
  for (const { at, pos } of wave.slice(0, 2000)) {
    assert.ok(Math.abs(linearAt(handy.device.points, at) - pos) <= 1.001);
  }
  await device.load({ actions: zigzag(90_000) }, 1, loading());
  assert.equal(handy.device.points.at(-1).at, 89_999 * 500);
});

for (
  const [fault, kind, advice] of [
    [{ code: 1001 }, "offline", /on and in Wi-Fi mode/],
    [{ code: 1002 }, "timeout", /did not answer in time/],
    [{ code: 2002 }, "not-ready", /another mode/],
    [{ code: 4001 }, "transfer", /could not download/],
    [{ code: 4003 }, "refused", /Update its firmware/],
    [{ code: 4004 }, "not-ready", /lost the script/],
    [{ code: 4005 }, "refused", /524,288 bytes/],
    [{ code: 4007 }, "refused", /no room/],
    [{ code: 4999 }, "refused", /code 4999.*off and on/],
    [{ status: 400 }, "refused", /Check the connection key/],
    [{ status: 429 }, "rate-limited", /Wait a minute/],
    [{ status: 502 }, "offline", /not online/],
    [{ status: 504 }, "timeout", /did not answer/],
  ]
) {
  Deno.test(`${JSON.stringify(fault)} from the service is "${kind}", with what to do`, async () => {
    await using handy = new HandySimulator();
    handy.fail("PUT /hssp/play", fault);
    await assert.rejects(new HandyApiV2(optionsFor(handy)).play(0, 0), {
      fault: kind,
      message: advice,
    });
  });
}

Deno.test("a request that hangs is given up", async () => {
  await using handy = new HandySimulator();
  handy.fail("GET /info", { delayMs: 60_000 });
  await assert.rejects(new HandyApiV2(optionsFor(handy, { timeoutMs: 50 })).firmware(), {
    fault: "timeout",
  });
});

Deno.test("a failure that is only a negative result, or not JSON, is still a failure", async () => {
  for (const [body, fault] of [['{"result":-1}', "refused"], ["<html>", "offline"]]) {
    const fetch = () => Promise.resolve(new Response(body));
    await assert.rejects(new HandyApiV2({ connectionKey: "demo1234", apiUrl: "", fetch }).stop(), {
      fault,
    });
  }
});

Deno.test("connecting explains a malformed key, an unknown key and old firmware", async () => {
  await using handy = new HandySimulator();
  await assert.rejects(
    connectHandy(optionsFor(handy, { connectionKey: "a b" })),
    /5 to 64 letters/,
  );
  await assert.rejects(connectHandy(optionsFor(handy, { connectionKey: "other" })), /key is right/);
  handy.device.firmware = "2.12.0";
  await assert.rejects(connectHandy(optionsFor(handy)), /firmware 2.12.0. Update it/);
});

deviceTest("Play after a time in another window sets the script up again, once", async () => {
  const rig = await DEVICE_RIGS["Handy, API v2"]();
  const { simulator: handy } = rig;
  const script = { actions: zigzag(400) };
  await using player = follow(script, rig);
  const { media, syncs: [sync] } = player;
  async function playAndPause() {
    media.play();
    await until("it plays", () => handy.device.playing);
    assert.deepEqual(handy.device.points, script.actions);
    media.pause();
    await until("it is still", () => !handy.device.playing);
  }
  await playAndPause();
  sync.setFocused(false);
  handy.device.loadCsv("#another app\n0,0\n900000,100\n");
  sync.setFocused(true);
  await playAndPause();
  await playAndPause();
  assert.equal(handy.count("PUT /hssp/setup"), 2);
});
