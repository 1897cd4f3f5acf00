import assert from "node:assert/strict";
import * as fc from "fast-check";
import { InputError } from "../../../lib/mod.ts";
import { generatePattern } from "../../../lib/script/patterns/generate_pattern.ts";
import { tweenAt, tweenLength } from "../../../lib/script/patterns/tween.ts";
import { TWEEN } from "../../../lib/script/patterns/tween_options.ts";
import { anyStep } from "../../support/recipes.ts";
import { isClean, pairs, RUNS } from "../../support/scripts.ts";

for (
  const [options, expected] of [
    ["repeat=2", "0:0 500:100 1000:0 1500:100"],
    ["repeat=1,bpm=240", "0:0 250:100 500:0"],
    ["repeat=0,delay=300", "0:0 300:0 800:100"],
    ["repeat=0,reverse=true", "0:100 500:0"],
    ["repeat=1,yoyo=false,duration=400", "0:0 300:100 400:0 800:100"],
    ["repeat=1,yoyo=false,duration=400,reverse=true", "0:100 400:0 500:100 800:0"],
    ["repeat=2,duration=800,endSpeed=4", "0:0 800:100 1200:0 1400:100"],
  ]
) {
  Deno.test(`a tween with ${options} is ${expected}`, () => {
    assert.equal(pairs(generatePattern([`tween:from=0,to=100,${options}`]).actions), expected);
  });
}

Deno.test("a tween is a function of time alone, and its depth can ramp", () => {
  const tween = {
    from: 0,
    to: 100,
    durationMs: 500,
    easing: (t) => t,
    repeat: 3,
    yoyo: true,
    startDepth: 0.2,
  };
  const at = (times) => times.map((timeMs) => Math.round(tweenAt(tween, timeMs)));
  assert.deepEqual(at([9999, 1500, -5, 500, 1000, 500]), [0, 90, 40, 70, 20, 70]);
  assert.equal(tweenLength(tween), 2000);
});

Deno.test("tweens follow each other without a jump, staggered across axes", () => {
  const { actions, channels } = generatePattern([
    "tween:from=0,to=100,repeat=0",
    "tween:from=50,to=0,repeat=0,axes=stroke R1,stagger=100",
    "tween:from=20,to=30,repeat=0,axes=twist,together=true",
  ]);
  assert.deepEqual([actions, channels.roll.actions, channels.twist.actions].map(pairs), [
    "0:0 500:100 750:50 1250:0 1350:0",
    "850:50 1350:0",
    "750:20 1250:30",
  ]);
});

Deno.test("any timeline is a valid script, or is refused for a limit", () => {
  const tween = anyStep(TWEEN, {
    repeat: ["0", "1", "30"],
    axes: ["stroke", "roll", "twist stroke"],
    bpm: ["0", "1", "1200"],
  });
  fc.assert(
    fc.property(fc.array(tween, { minLength: 1, maxLength: 4 }), (texts) => {
      try {
        const script = generatePattern(texts);
        assert.ok(
          [script, ...Object.values(script.channels ?? {})].every(({ actions }) =>
            isClean(actions)
          ),
        );
      } catch (error) {
        assert.ok(error instanceof InputError && error.code === "too_long", error);
      }
    }),
    RUNS,
  );
  assert.throws(() => generatePattern(["tween:repeat=100000,easing=sine"]), /500,000/);
  assert.throws(() => generatePattern(["tween:axes=wobble"]), /names of axes/);
});
