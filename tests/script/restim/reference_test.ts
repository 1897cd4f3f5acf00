import assert from "node:assert/strict";
import { radiusScale } from "../../../lib/script/restim/alpha_beta.ts";
import { differences, restim } from "../../support/restim.ts";
import { fixtureJson } from "../../support/scripts.ts";

Deno.test("the radius grows with the speed up to the threshold", () => {
  assert.deepEqual([0, 25, 50, 75].map((speed) => radiusScale(speed, 50, 0.1)), [0.1, 0.55, 1, 1]);
  assert.equal(radiusScale(0, 0, 0.1), 1);
});

for (const input of ["a", "b"]) {
  const { actions } = fixtureJson(`restim/${input}/input.funscript`);
  const reference = (path) => fixtureJson(`restim/${input}/${path}.json`);
  const ours = (suffix, options = "") => restim(actions, `simplify=0&${options}`)(suffix);
  const assertNear = (errors, share, units) => {
    const near = errors.filter((error) => error <= units).length;
    assert.ok(near >= share * errors.length, `${near} of ${errors.length} are within ${units}`);
  };

  Deno.test(`${input}: speed is version 1.0.6's, sample for sample`, () => {
    const [expected, actual] = [reference("v1.0.6/speed"), ours("speed")];
    assert.equal(actual.length, expected.at.length);
    // The reference cuts fractions off where we round them.
    actual.forEach(({ at, pos }, i) =>
      assert.ok([0, 1].includes(at - expected.at[i]) && [0, 1].includes(pos - expected.pos[i]))
    );
  });

  for (const algorithm of ["circular", "top-left-right", "top-right-left"]) {
    Deno.test(`${input}: 99% of ${algorithm} is within 3 units of version 1.0.6`, () => {
      for (const threshold of [10, 50]) {
        const { at, ...axes } = reference(`v1.0.6/${algorithm}-t${threshold}`);
        for (const [axis, pos] of Object.entries(axes)) {
          assertNear(
            differences(
              { at, pos },
              ours(axis, `algorithm=${algorithm}&speedThreshold=${threshold}`),
            ),
            0.99,
            3,
          );
        }
      }
    });
  }

  for (
    const [file, suffix, options] of [
      ["restim-original-p0", "", "algorithm=restim-original&flipChance=0"],
      ["prostate-tear", "-prostate", ""],
      ["prostate-standard", "-prostate", "prostateAlgorithm=standard"],
    ]
  ) {
    Deno.test(`${input}: 99% of ${file} is within 3 units of version 2.4.9`, () => {
      const { at, ...axes } = reference(`v2.4.9/${file}`);
      for (const [axis, pos] of Object.entries(axes)) {
        assertNear(differences({ at, pos }, ours(axis + suffix, options)), 0.99, 3);
      }
    });
  }

  // What lies outside these bounds is a difference that docs/restim.md gives the reason for.
  for (
    const [suffix, percent] of Object.entries({
      "frequency": 99,
      "volume": 94,
      "volume-prostate": 99,
      "pulse_frequency": 83,
      "pulse_width": 97,
      "pulse_rise_time": 97,
      ...{ e1: 100, e2: 100, e3: 100, e4: 100 },
    })
  ) {
    Deno.test(`${input}: ${percent}% of ${suffix} is within 3 units of version 2.4.9`, () => {
      const { at, pos } = reference("v2.4.9/pipeline-unsimplified")[suffix];
      const [low, high] = [Math.min(...pos), Math.max(...pos)];
      const held = suffix === "pulse_width"
        ? pos.map((value) => 10 + 35 * (value - low) / (high - low))
        : pos;
      assertNear(differences({ at, pos: held }, ours(suffix)), percent / 100, 3);
    });
  }
}
