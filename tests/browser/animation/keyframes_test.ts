import assert from "node:assert/strict";
import * as fc from "fast-check";
import { keyframeSampler } from "../../../lib/browser/animation/keyframes.ts";
import { linearAt } from "../../support/handy/device.ts";
import { actions, anyActions, RUNS, zigzag } from "../../support/scripts.ts";

Deno.test("in any order of times, linear is exact and smooth stays between its neighbours", () => {
  fc.assert(
    fc.property(
      anyActions(1),
      fc.array(fc.integer({ min: -500, max: 30_000 })),
      (script, times) => {
        const [linear, smooth] = [keyframeSampler(script), keyframeSampler(script, "smooth")];
        for (const time of times) {
          assert.ok(Math.abs(linear(time) - linearAt(script, time)) < 1e-9);
          const ends = [
            script.findLast(({ at }) => at <= time) ?? script[0],
            script.find(({ at }) => at >= time) ?? script.at(-1),
          ];
          assert.ok((smooth(time) - ends[0].pos) * (smooth(time) - ends[1].pos) <= 1e-9);
        }
      },
    ),
    RUNS,
  );
});

Deno.test("smooth is PCHIP: flat at the ends, and the weighted harmonic slope between", () => {
  // Secants 0.2 and 0.4 give the slope 4/15; halfway, Hermite is the mean plus h/8 (m0 - m1).
  const smooth = keyframeSampler(actions("0:0 100:20 200:60"), "smooth");
  assert.deepEqual([50, 150].map((time) => smooth(time).toFixed(3)), ["6.667", "43.333"]);
});

Deno.test("playback looks at a handful of actions a frame, and a seek at a few dozen", () => {
  let reads = 0;
  const counted = new Proxy(zigzag(200_000, 100), {
    get: (list, key) => (key !== "length" && reads++, list[key]),
  });
  const sample = keyframeSampler(counted);
  const readsAt = (time) => (reads = 0, sample(time), reads);
  assert.ok(readsAt(12_345_678) <= 25);
  for (let frame = 1; frame < 100; frame++) assert.ok(readsAt(12_345_678 + 16 * frame) <= 6);
});
