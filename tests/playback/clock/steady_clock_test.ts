import assert from "node:assert/strict";
import { SteadyClock } from "../../../lib/playback/clock/steady_clock.ts";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { percentile } from "../../support/percentile.ts";

const HEADSET = { silenceMs: 2500, stallMs: 400, spreadMs: 0, error: "late", startsStale: false };
const POLLED = { ...HEADSET, silenceMs: 1000, stallMs: 800, startsStale: true };

/** Feeds `[at, timeMs, rate]` to a clock, and gives its reading after each. */
function readings(timing, ...reports) {
  const clock = new SteadyClock();
  return reports.map(([at, timeMs, rate = 1]) => {
    clock.report({ state: "playing", rate, timing, at, timeMs });
    return clock.read(at);
  });
}

const statesOf = (list) => list.map(({ state }) => state).join(" ");

Deno.test("a headset with 5 to 40 ms of delay is read to within 12 ms, in one run", () => {
  const random = seededRandom(1);
  const clock = new SteadyClock();
  const timing = { ...HEADSET, spreadMs: 30 };
  const errors = Array.from({ length: 600 }, (_, second) => {
    const at = 1000 * second + 5 + 35 * random();
    clock.report({ state: "playing", timeMs: 1500 * second, rate: 1.5, at, timing });
    return Math.abs(clock.read(at + 500).timeMs / 1.5 - (at + 500));
  });
  assert.ok(percentile(errors, 90) < 12, `${percentile(errors, 90)} ms`);
  assert.equal(clock.read(600_000).run, 1);
});

Deno.test("on bad Wi-Fi the clock learns the noise, says so, and ceases to start anew", () => {
  const random = seededRandom(2);
  const reports = Array.from({ length: 300 }, (_, s) => [1000 * s + 250 * random(), 1000 * s]);
  const all = readings({ ...HEADSET, spreadMs: 30 }, ...reports);
  assert.equal(all.at(-1).run, all[20].run);
  assert.ok(all.at(-1).uncertaintyMs > 20);
});

Deno.test("scattered reports are read at their middle, so an early one does not lead", () => {
  const frames = [0, 40, 96, 120, 160].map((timeMs, i) => [40 * i, timeMs]);
  assert.equal(readings({ ...HEADSET, error: "scattered" }, ...frames).at(-1).timeMs, 160);
});

Deno.test("one report that was held up changes nothing, but two in a row are believed", () => {
  const start = [[0, 0], [1000, 1000], [2000, 2000]];
  const heldUp = readings(HEADSET, ...start, [3300, 3000], [4000, 4000]);
  assert.deepEqual(heldUp.slice(3).map(({ timeMs, run }) => [timeMs, run]), [[3300, 1], [4000, 1]]);
  const { timeMs, run } = readings(HEADSET, ...start, [3000, 2700], [4000, 3700]).at(-1);
  assert.deepEqual([timeMs, run], [3700, 2]);
});

Deno.test("a seek in either direction and a new rate each start a run at once", () => {
  const all = readings(HEADSET, [0, 5000], [1000, 60_000], [2000, 9000], [3000, 10_000, 2]);
  assert.deepEqual(all.map(({ timeMs }) => timeMs), [5000, 60_000, 9000, 10_000]);
  assert.deepEqual(all.map(({ run }) => run), [1, 2, 3, 4]);
});

Deno.test("a stall that says playing waits, through a crawl and a seek, until time moves", () => {
  const times = [1_796_227, 1_797_227, 1_797_224.5, 1_797_300, 5000, 5000, 5800];
  const all = readings(HEADSET, ...times.map((timeMs, second) => [1000 * second, timeMs]));
  assert.equal(statesOf(all), "playing playing waiting waiting waiting waiting playing");
  assert.equal(all.at(-1).timeMs, 5800);
});

Deno.test("a stall that began early between two reports is seen in the first of them", () => {
  assert.equal(readings(HEADSET, [0, 0], [1000, 1000], [2000, 1300]).at(-1).state, "waiting");
});

Deno.test("silence ends playing, and the report that ends it does not start it again", () => {
  const clock = new SteadyClock();
  const report = (at, timeMs) =>
    clock.report({ state: "playing", rate: 1, timing: HEADSET, at, timeMs });
  report(0, 0);
  assert.equal(statesOf([clock.read(2400), clock.read(2600)]), "playing silent");
  report(5000, 1000);
  assert.equal(clock.read(5000).state, "waiting");
  report(6000, 2000);
  assert.equal(clock.read(6000).state, "playing");
});

Deno.test("a polled position counts at the moment it changes, and not when it starts stale", () => {
  const all = readings(POLLED, [0, 400], [100, 900], [350, 900], [600, 1400], [1500, 1400]);
  assert.equal(statesOf(all), "waiting playing playing playing waiting");
  assert.equal(all[2].timeMs, 1150);
});

Deno.test("slow motion is not taken for a stall", () => {
  const polls = Array.from({ length: 60 }, (_, i) => [100 * i, 500 * Math.floor(i / 20), 0.25]);
  assert.ok(readings(POLLED, ...polls).slice(20).every(({ state }) => state === "playing"));
});
