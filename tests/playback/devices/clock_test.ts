import assert from "node:assert/strict";
import { DeviceError } from "../../../lib/playback/devices/device.ts";
import { ServerClock } from "../../../lib/playback/devices/handy/server_clock.ts";
import { estimateClockOffset, meanClockOffset } from "../../../lib/mod.ts";
import { percentile } from "../../support/percentile.ts";
import { fixtureJson } from "../../support/scripts.ts";

const TRACES = fixtureJson("clock-traces.json").map((trace) => ({
  ...trace,
  samples: trace.samples.map(([sentAt, serverTime, receivedAt]) => ({
    sentAt,
    serverTime,
    receivedAt,
  })),
}));

/** The vendor SDK's rule: the rounded mean of the 19 quickest. */
function sdkRule(samples) {
  const trip = ({ sentAt, receivedAt }) => receivedAt - sentAt;
  return Math.round(meanClockOffset(samples.toSorted((a, b) => trip(a) - trip(b)).slice(0, 19)));
}
const ourRule = (samples) => estimateClockOffset(samples).offset;
const error95 = (traces, rule) =>
  percentile(traces.map(({ samples, offset }) => Math.abs(rule(samples) - offset)), 95);

Deno.test("the documented mean averages serverTime + RTD/2 - received", () => {
  const samples = [{ sentAt: 0, serverTime: 1050, receivedAt: 100 }, {
    sentAt: 100,
    serverTime: 1130,
    receivedAt: 140,
  }];
  assert.equal(meanClockOffset(samples), 1005);
});

Deno.test("the estimate's error is at most a quarter of the SDK rule's, and no worse on any network", () => {
  assert.equal(error95(TRACES, sdkRule), 22);
  assert.ok(error95(TRACES, ourRule) <= 22 / 4, `${error95(TRACES, ourRule)}`);
  for (const [network, traces] of Map.groupBy(TRACES, (trace) => trace.network)) {
    assert.ok(error95(traces, ourRule) <= error95(traces, sdkRule) + 1, network);
  }
});

Deno.test("the true offset is always within the stated uncertainty", () => {
  for (const { samples, offset } of TRACES) {
    const estimate = estimateClockOffset(samples);
    assert.ok(Math.abs(estimate.offset - offset) <= estimate.uncertainty);
  }
});

Deno.test("equal samples and a single one work, and none is an error", () => {
  const sample = { sentAt: 0, serverTime: 510, receivedAt: 20 };
  for (const count of [1, 30]) {
    assert.deepEqual(estimateClockOffset(Array(count).fill(sample)), {
      offset: 500,
      uncertainty: 10,
    });
  }
  assert.throws(() => estimateClockOffset([]), RangeError);
  assert.throws(() => meanClockOffset([]), RangeError);
});

Deno.test("a failed request does not end the run, but a dead network does", async () => {
  let [now, calls, taken, dead] = [0, 0, 0, false];
  const clock = new ServerClock(() => {
    now += 20;
    if (dead || ++calls % 4 === 1) return Promise.reject(new DeviceError("offline", "down"));
    return Promise.resolve(now - 10 + 7000);
  }, { now: () => now, onSamples: (samples) => taken = samples.length });
  await clock.measure();
  assert.deepEqual([calls, taken, clock.now() - now], [30, 22, 7000]);
  dead = true;
  await assert.rejects(clock.measure(), /down/);
  assert.equal(clock.now() - now, 7000);
});
