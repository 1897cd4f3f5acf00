import assert from "node:assert/strict";
import * as fc from "fast-check";
import { positionAt } from "../../../lib/script/model/position.ts";
import { OUTPUTS } from "../../../lib/script/restim/outputs.ts";
import { RESTIM_OPTIONS } from "../../../lib/script/restim/settings.ts";
import { anyOptions } from "../../support/recipes.ts";
import { restim, restimSettings } from "../../support/restim.ts";
import { actions, anyActions, isClean, RUNS, zigzag } from "../../support/scripts.ts";

const lows = ["0", "0.205", "0.4"], highs = ["0.45", "0.555", "1"];
const anySettings = anyOptions(RESTIM_OPTIONS, {
  ...{ pulseFrequencyMin: lows, pulseWidthMin: lows, pulseRiseMin: lows },
  ...{ pulseFrequencyMax: highs, pulseWidthMax: highs, pulseRiseMax: highs },
  e1Points: ["", "0.2:1 0.21:0 0.9:0.5"],
});
const anyScript = fc.tuple(anyActions(1), fc.constantFrom(1, 2, 3, 60)).map(([all, count]) =>
  all.slice(0, count)
);
const anySpeed = fc.option(anyActions(1), { nil: undefined, freq: 2 });
const holds = (check) =>
  fc.assert(fc.property(anyScript, anySettings, anySpeed, check), { ...RUNS, numRuns: 300 });

Deno.test("every volume starts and ends at 0, and rises by at most 25 in half a second", () => {
  holds((script, options, speed) => {
    for (const volume of ["volume", "volume-prostate"].map(restim(script, options, speed))) {
      assert.deepEqual([volume[0].pos, volume.at(-1).pos], [0, 0]);
      // The steepest stretch of a broken line starts or ends at a corner.
      for (const { at, pos } of volume) {
        for (const spanMs of [50, 100, 250, 400, 500]) {
          assert.ok(
            positionAt(volume, at + spanMs) - pos <= 25 &&
              pos - positionAt(volume, at - spanMs) <= 25,
          );
        }
      }
    }
  });
});

Deno.test("a script that never moves stays at or below the rest level", () => {
  holds((script, options, speed) => {
    const make = restim(script.map(({ at }) => ({ at, pos: script[0].pos })), options, speed);
    const { restLevel, prostateRestLevel, maxVolume } = restimSettings(options);
    assert.ok(make("volume").every(({ pos }) => pos <= 100 * restLevel * maxVolume + 1e-6));
    assert.ok(
      make("volume-prostate").every(({ pos }) => pos <= 100 * prostateRestLevel * maxVolume + 1e-6),
    );
  });
});

Deno.test("every file is clean, spans the script, and stays in its limits and the circle", () => {
  holds((script, options, speed) => {
    const make = restim(script, options, speed);
    const files = Object.fromEntries(OUTPUTS.map((suffix) => [suffix, make(suffix)]));
    const s = restimSettings(options);
    const limits = {
      "pulse_frequency": [s.pulseFrequencyMin, s.pulseFrequencyMax],
      "pulse_width": [s.pulseWidthMin, s.pulseWidthMax],
      "pulse_rise_time": [s.pulseRiseMin, s.pulseRiseMax],
      "volume": [0, s.maxVolume],
      "volume-prostate": [0, s.maxVolume],
    };
    for (const [suffix, file] of Object.entries(files)) {
      const [min, max] = limits[suffix] ?? [0, 1];
      assert.ok(
        isClean(file) &&
          file.every(({ pos }) => pos >= 100 * min - 1e-6 && pos <= 100 * max + 1e-6),
        suffix,
      );
      if (suffix !== "speed") {
        assert.deepEqual([file[0].at, file.at(-1).at], [script[0].at, script.at(-1).at], suffix);
      }
    }
    for (const pair of ["", "-prostate"]) {
      const [alpha, beta] = [files[`alpha${pair}`], files[`beta${pair}`]];
      alpha.forEach(({ at, pos }, i) =>
        assert.ok(beta[i].at === at && Math.hypot(pos - 50, beta[i].pos - 50) <= 50)
      );
    }
  });
});

Deno.test("simplifying stays within its tolerance of the full file", () => {
  holds((script, options, speed) => {
    const [thin, full] = [
      restim(script, options, speed),
      restim(script, { ...options, simplify: 0 }, speed),
    ];
    const tolerance = restimSettings(options).simplify + 1e-6;
    for (const suffix of ["alpha", "beta", "volume", "e4"]) {
      const kept = thin(suffix);
      assert.ok(
        full(suffix).every(({ at, pos }) => Math.abs(positionAt(kept, at) - pos) <= tolerance),
      );
    }
  });
});

Deno.test("restim's own path repeats with its seed", () => {
  const beta = (seed) => restim(zigzag(200), `algorithm=restim-original&seed=${seed}`)("beta");
  assert.deepEqual(beta(3), beta(3));
  assert.notDeepEqual(beta(3), beta(4));
});

Deno.test("what cannot be made is refused with its limit", () => {
  assert.throws(() => restim(actions("0:0 18000001:100")), /limit for restim is 5 hours/);
  assert.throws(
    () => restim(actions("0:0 18000000:100"), "pointsPerSecond=100")("alpha"),
    /limit is 500,000/,
  );
  assert.throws(
    () => restim(zigzag(3), "pulseWidthMin=0.5"),
    /pulseWidthMin must be below pulseWidthMax/,
  );
  assert.throws(() => restim(zigzag(3), "outputs=volume_inverted"), /one or more of speed, alpha/);
});

Deno.test("a long pause is at the rest level, however coarsely the files are simplified", () => {
  const script = [...zigzag(41), ...zigzag(41).map(({ at, pos }) => ({ at: at + 60_000, pos }))];
  for (const restLevel of [0, 0.4]) {
    const volume = restim(script, { restLevel, simplify: 10 })("volume");
    for (let at = 23_000; at < 56_000; at += 500) {
      assert.ok(positionAt(volume, at) <= 100 * restLevel);
    }
  }
});
