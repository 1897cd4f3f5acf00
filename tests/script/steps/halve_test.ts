import assert from "node:assert/strict";
import * as fc from "fast-check";
import { getHalfSpeedScript } from "../../../lib/mod.ts";
import {
  actions,
  anyActions,
  deepFreeze,
  fixtureJson,
  isClean,
  pairs,
  peakSpeed,
  RUNS,
  zigzag,
} from "../../support/scripts.ts";

const halved = (text, options) =>
  pairs(getHalfSpeedScript({ actions: actions(text) }, options).actions);

Deno.test("halving reproduces all 212 reference cases", () => {
  const cases = fixtureJson("halver-reference.json");
  assert.equal(cases.length, 212);
  for (const { name, actions, options, expected } of cases) {
    assert.deepEqual(getHalfSpeedScript({ actions }, options).actions, expected, name);
  }
});

Deno.test("matching a run's end overruns neither the script nor the next run", () => {
  const options = { matchGroupEndPosition: true };
  assert.equal(halved("0:0 500:100 1000:0", options), "0:0 1000:100");
  assert.equal(
    halved("0:0 2000:100 2200:0 3500:0 3700:100 3900:0 4100:100 4300:0", options),
    "0:0 2200:100 3500:0 3900:100 4300:0",
  );
});

Deno.test("a hold stays a hold", () => {
  assert.equal(halved("0:0 500:100 1000:0 1100:0 1600:100 2100:0"), "0:0 1000:100 1100:100 2100:0");
});

Deno.test("removing short pauses keeps its place after a hold of three points", () => {
  assert.equal(
    halved("0:0 100:0 200:0 700:100 1200:0 1700:100 2200:0", { removeShortPauses: true }),
    "0:0 100:0 1200:100 2200:0",
  );
});

Deno.test("resetting invents no motion in a flat run, and none too fast for a gentle one", () => {
  const options = { resetAfterPause: true, matchGroupEndPosition: true };
  assert.equal(halved("0:30 500:30 1000:30", options), "0:30 1000:30");
  assert.equal(halved("0:10 500:40 1000:10 1500:40 2000:10", options), "0:40 1000:10 2000:40");
});

Deno.test("none or one action comes back as it is, with or without options", () => {
  assert.equal(halved(""), "");
  assert.equal(halved("7:20", { resetAfterPause: true }), "7:20");
});

Deno.test("every axis is halved, the figures are new, and the rest is kept", () => {
  const metadata = { title: "T", duration: 60, average_speed: 200 };
  const input = deepFreeze({
    actions: zigzag(5),
    channels: { roll: { actions: zigzag(3) } },
    metadata,
    x: 1,
  });
  const output = getHalfSpeedScript(input);
  assert.equal(pairs(output.channels.roll.actions), "0:0 1000:100");
  assert.deepEqual(output.metadata, {
    ...metadata,
    average_speed: 100,
    durationMs: 2000,
    averageIntensity: 50,
  });
  assert.equal(output.x, 1);
});

Deno.test("debug mode says why each action is there and what it stands for", () => {
  const traced = getHalfSpeedScript({ actions: zigzag(5) }, { debugMode: true }).actions;
  assert.deepEqual(traced.map(({ type, subActions }) => `${type} ${pairs(subActions)}`), [
    "start 0:0",
    "turn 500:100 1000:0",
    "end 1500:100 2000:0",
  ]);
});

Deno.test("any script halves to a clean one that is as long and no faster", () => {
  const flag = fc.boolean();
  const options = fc.record({
    removeShortPauses: flag,
    shortPauseDuration: fc.integer({ min: -1, max: 5000 }),
    matchFirstDownstroke: flag,
    matchGroupEndPosition: flag,
    resetAfterPause: flag,
    debugMode: flag,
  });
  fc.assert(
    fc.property(anyActions(), options, (input, options) => {
      const output = getHalfSpeedScript(deepFreeze({ actions: input }), options).actions;
      assert.ok(isClean(output));
      assert.equal(output.at(-1)?.at, input.at(-1)?.at);
      assert.ok(peakSpeed(output) <= peakSpeed(input));
    }),
    { ...RUNS, numRuns: 3000 },
  );
});
