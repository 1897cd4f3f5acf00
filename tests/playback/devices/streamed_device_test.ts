import assert from "node:assert/strict";
import { StreamedDevice } from "../../../lib/playback/devices/streamed/streamed_device.ts";
import { fitToGap } from "../../../lib/playback/devices/streamed/fit_to_gap.ts";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { FakeTimers } from "../../support/fake_timers.ts";
import { linearAt } from "../../support/handy/device.ts";
import { actions, lifelike, pairs, peakSpeed, zigzag } from "../../support/scripts.ts";

/** One feature on a fake clock. `sent` has each command with where the motor was when it came. */
function rig(kind: string, initial = {}, { haltsMoves = false, speedLimit = 0, gapMs = 20 } = {}) {
  const timers = new FakeTimers();
  const sent = [];
  let move = [{ at: 0, pos: 0 }];
  const position = () => linearAt(move, timers.now());
  const stop = () => Promise.resolve(void (haltsMoves && (move = [{ at: 0, pos: position() }])));
  const device = new StreamedDevice("Fed", { haltsMoves, stop, close() {} }, {
    timers,
    speedLimit: () => speedLimit,
  });
  device.setFeatures([{
    id: "one",
    kind,
    gapMs,
    initial: { axis: "stroke", min: 0, max: 100, offsetMs: 0, ...initial },
    send(value, durationMs) {
      const [at, from] = [timers.now(), position()];
      sent.push({ at, value, durationMs, speed: 1000 * Math.abs(value - from) / durationMs });
      move = [{ at, pos: from }, { at: at + durationMs, pos: value }];
    },
  }]);
  async function play(script, timeMs = 0, rate = 1) {
    await device.load(script);
    await device.play(timeMs, rate);
  }
  return { timers, device, sent, position, play };
}

Deno.test("moves come in pieces of at most 250 ms, outside the timing gap, and hit every action", async () => {
  const { timers, sent, position, play } = rig("position", { min: 20, max: 60, offsetMs: 100 }, {
    gapMs: 54,
  });
  const script = { actions: lifelike(300) };
  const startedAt = timers.now();
  await play(script);
  for (const { at, pos } of script.actions.slice(10)) {
    await timers.advance(startedAt + at - 100 - timers.now());
    assert.ok(Math.abs(position() - (20 + 0.4 * pos)) < 0.5, `${at}`);
  }
  assert.ok(
    sent.every(({ at, durationMs }, i) => durationMs <= 250 && !(at - sent[i - 1]?.at < 53)),
  );
});

for (const haltsMoves of [false, true]) {
  Deno.test(`no seek or stop leads to a move over the limit (a stop ${haltsMoves ? "halts" : "leaves"} the move)`, async () => {
    const random = seededRandom(7);
    const { timers, device, sent, play } = rig("position", {}, { haltsMoves, speedLimit: 150 });
    await play({ actions: zigzag(1000, 700) });
    for (let i = 0; i < 500; i++) {
      await timers.advance([5, 60, 200, 2000][Math.floor(4 * random())]);
      await (random() < 0.3 ? device.stop() : device.play(600_000 * random(), 1));
    }
    assert.ok(Math.max(...sent.map(({ speed }) => speed)) <= 151);
  });
}

Deno.test("the move to the first position starts and ends gently", async () => {
  const { timers, sent, play } = rig("position");
  await play({ actions: actions("0:100 60000:100 99000:0") });
  await timers.advance(3000);
  const speeds = sent.slice(1).map(({ speed }) => speed);
  const top = Math.max(...speeds);
  assert.ok(
    top <= 300 && speeds[0] < top / 2 && speeds.at(-1) < top / 2 && sent.at(-1).value === 100,
    String(speeds),
  );
});

Deno.test("a vibrator follows the vib axis, or else the speed, and is off in holds and after the end", async () => {
  const strokes = actions("0:0 500:100 1000:100 1250:0");
  const levels = async (script, assignment, rate = 1) => {
    const { timers, sent, play } = rig("level", assignment);
    await play(script, 0, rate);
    await timers.advance(5000);
    return sent.map(({ value }) => Math.round(value)).filter((value, i, all) =>
      value !== all[i - 1]
    );
  };
  assert.deepEqual(await levels({ actions: strokes }, { axis: "auto" }), [50, 0, 100, 0]);
  assert.deepEqual(await levels({ actions: strokes }, { axis: "speed", min: 20, max: 60 }, 0.5), [
    30,
    0,
    40,
    0,
  ]);
  const script = { actions: strokes, channels: { vib: { actions: actions("0:80 900:80") } } };
  assert.deepEqual(await levels(script, { axis: "auto" }), [80, 0]);
  assert.deepEqual(await levels(script, { axis: "off" }), []);
});

Deno.test("the first move stays inside the script's own range", async () => {
  const { timers, sent, play } = rig("position");
  await play({ actions: actions("0:0 500:25 1000:0") });
  await timers.advance(2000);
  assert.equal(Math.max(...sent.map(({ value }) => value)), 25);
});

Deno.test("a timer that comes late is followed by a gentle move, and not by a jump", async () => {
  const { timers, sent, play } = rig("position", {}, { speedLimit: 100 });
  await play({ actions: zigzag(100, 1000) });
  await timers.advance(5000);
  const after = timers.after.bind(timers);
  timers.after = (delayMs, run) => (timers.after = after, after(delayMs + 400, run));
  await timers.advance(5000);
  assert.ok(Math.max(...sent.map(({ speed }) => speed)) <= 101);
});

for (
  const [strokeMs, rate, playedMs] of [[100, 1, 100], [130, 1, 130], [90, 1, 270], [60, 1, 180], [
    30,
    1,
    150,
  ], [150, 2, 225]]
) {
  Deno.test(`with a gap of 100 ms, strokes of ${strokeMs} ms at rate ${rate} are played in full every ${playedMs} ms`, async () => {
    const { timers, sent, play } = rig("position", {}, { gapMs: 100 });
    await play({ actions: zigzag(2000, strokeMs) }, 1234, rate);
    await timers.advance(2000);
    sent.length = 0;
    await timers.advance(9000);
    const turns = sent.filter(({ value }) => value < 0.01 || value > 99.99);
    assert.ok(turns.length >= 9000 / playedMs - 1);
    for (let i = 1; i < turns.length; i++) {
      assert.equal(Math.round(Math.abs(turns[i].value - turns[i - 1].value)), 100);
      assert.ok(Math.abs(turns[i].at - turns[i - 1].at - playedMs) <= 1);
    }
  });
}

Deno.test("timers that are always a little late cost no stroke", async () => {
  const { timers, sent, play } = rig("position", {}, { gapMs: 100 });
  const random = seededRandom(2);
  const after = timers.after.bind(timers);
  timers.after = (delayMs, run) => after(delayMs + 15 * random(), run);
  await play({ actions: zigzag(2000, 100) });
  await timers.advance(2000);
  sent.length = 0;
  await timers.advance(10_000);
  assert.ok(sent.filter(({ value }) => Math.round(value) === 100).length >= 49);
});

Deno.test("fitting to a gap prefers turning points, and makes a lone quick move late", () => {
  const fitted = (text) => pairs(fitToGap(actions(text), 100));
  assert.equal(fitted("0:0 110:40 220:90 250:100 400:0"), "0:0 110:40 250:100 400:0");
  assert.equal(fitted("0:0 20:100 5000:100"), "0:0 100:100 5000:100");
  assert.equal(fitted("0:0 30:100 60:0 5000:0"), "0:0 100:0 5000:0");
  assert.equal(fitted("0:0 30:100"), "0:0 100:100");
  assert.deepEqual(fitToGap([], 100), []);
});

Deno.test("a fitted script keeps the gap, and is never faster than the original", () => {
  const random = seededRandom(5);
  const moves = (list) => list.slice(1).map((to, i) => [list[i], to]);
  for (let round = 0; round < 2000; round++) {
    let at = 0;
    const original = Array.from({ length: 12 }, () => ({
      at: at += Math.ceil(300 * random() ** 2),
      pos: 10 * Math.round(10 * random()),
    }));
    const fitted = fitToGap(original, 100);
    assert.ok(moves(fitted).every(([from, to]) => to.at - from.at >= 100), pairs(original));
    assert.ok(peakSpeed(fitted) <= peakSpeed(original) + 1e-6, pairs(original));
  }
});

Deno.test("a stroker with one axis keeps to `actions` beside a stroke channel", async () => {
  const { timers, position, play } = rig("position");
  const channels = { stroke: { actions: actions("0:40 9000:40") } };
  await play({ actions: actions("0:90 9000:90"), channels });
  await timers.advance(3000);
  assert.equal(position(), 90);
});
