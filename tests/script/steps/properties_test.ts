import assert from "node:assert/strict";
import * as fc from "fast-check";
import { positionAt } from "../../../lib/script/model/position.ts";
import { InputError } from "../../../lib/mod.ts";
import { PRESETS } from "../../../lib/script/steps/presets.ts";
import { STEPS } from "../../../lib/script/steps/steps.ts";
import { anyStep, convert } from "../../support/recipes.ts";
import { anyActions, deepFreeze, isClean, peakSpeed, RUNS, zigzag } from "../../support/scripts.ts";

const TEXTS = {
  axis: ["all", "stroke", "R1"],
  start: ["", "0.001", "3"],
  end: ["", "5", "1:00:00"],
  bezier: ["", "0 3 1 -2"],
  strip: ["false"],
  ms: ["-700", "0.5", "3600000"],
  factor: ["0.2", "1.001", "100"],
};

const anyScript = fc.tuple(anyActions(1), anyActions(1)).map(([actions, roll]) =>
  deepFreeze({
    actions,
    channels: { roll: { actions: roll, note: "kept" } },
    metadata: {
      title: "Title",
      custom: [1],
      chapters: [{ name: "All", startTime: "0:00", endTime: "23:00:00" }],
    },
    editorState: { zoom: 3 },
  })
);

function checkRecipe(script, steps) {
  let output;
  try {
    output = convert(script, ...steps);
  } catch (error) {
    // Only a step that moves time can leave nothing, and only one that adds can make too much.
    const excused =
      /(offset|trim): .*no actions|(offset|rate): .*24 hours|(fill|ease|spring|double|vibrate): .*500,000/;
    const rollIsGone = /no axis "R1"/.test(error.message) && /trim|offset/.test(steps.join());
    if (error instanceof InputError && (excused.test(`${error.message}`) || rollIsGone)) return;
    throw error;
  }
  const axes = [output, ...Object.values(output.channels ?? {})];
  assert.ok(axes.every(({ actions }) => actions.length && isClean(actions)));
  const { title, custom, chapters, durationMs } = output.metadata;
  assert.deepEqual([title, custom, output.editorState], ["Title", [1], { zoom: 3 }]);
  assert.equal(output.channels?.roll?.note ?? "kept", "kept");
  assert.equal(durationMs, output.actions.at(-1).at);
  if (!/trim|offset|rate/.test(steps.join())) {
    assert.deepEqual([chapters, durationMs], [script.metadata.chapters, script.actions.at(-1).at]);
  }
}

for (const step of STEPS) {
  Deno.test(`${step.name} gives a valid script, leaves its input and keeps the metadata`, () => {
    fc.assert(
      fc.property(anyScript, anyStep(step, TEXTS), (script, text) => checkRecipe(script, [text])),
      { ...RUNS, numRuns: 150 },
    );
  });
}

Deno.test("so does any chain of steps", () => {
  const chain = fc.array(fc.oneof(...STEPS.map((step) => anyStep(step, TEXTS))), { maxLength: 6 });
  fc.assert(fc.property(anyScript, chain, checkRecipe), { ...RUNS, numRuns: 300 });
});

Deno.test("limit is never exceeded, and leaves alone what is slow enough", () => {
  fc.assert(
    fc.property(anyActions(1), fc.double({ min: 1, max: 2000, noNaN: true }), (actions, speed) => {
      const output = convert({ actions }, `limit:maxSpeed=${speed}`).actions;
      assert.ok(peakSpeed(output) <= speed + 1e-9);
      if (peakSpeed(actions) <= speed) assert.deepEqual(output, actions);
    }),
    RUNS,
  );
});

Deno.test("simplify is nowhere further from the original than its tolerance", () => {
  fc.assert(
    fc.property(anyActions(1), fc.integer({ min: 0, max: 40 }), (actions, tolerance) => {
      const output = convert({ actions }, `simplify:tolerance=${tolerance}`).actions;
      // Two broken lines are furthest apart at a corner of one of them.
      for (const { at, pos } of actions) {
        assert.ok(Math.abs(positionAt(output, at) - pos) <= tolerance + 1e-9);
      }
    }),
    RUNS,
  );
});

Deno.test("extend turns no stroke round, and vibrate starts and ends silent", () => {
  fc.assert(
    fc.property(anyActions(1), fc.integer({ min: -50, max: 100 }), (actions, amount) => {
      const output = convert({ actions }, `extend:amount=${amount}`).actions;
      for (let i = 1; i < actions.length; i++) {
        const [was, is] = [actions, output].map((list) => Math.sign(list[i].pos - list[i - 1].pos));
        assert.ok(is === was || is === 0);
      }
      const levels = convert({ actions }, "vibrate").actions;
      assert.deepEqual([levels[0].pos, levels.at(-1).pos], [0, 0]);
    }),
    RUNS,
  );
});

Deno.test("the presets keep to their speeds", () => {
  const speeds = PRESETS.map(({ steps }) =>
    peakSpeed(convert({ actions: zigzag(101, 100) }, ...steps).actions)
  );
  assert.deepEqual(speeds, [500, 430, 200]);
});

Deno.test("a step that would make 27 million actions stops at the limit over all axes", () => {
  const day = { actions: [{ at: 0, pos: 0 }, { at: 86_400_000, pos: 0 }] };
  const channels = Object.fromEntries(Array.from({ length: 31 }, (_, i) => [`axis${i}`, day]));
  assert.throws(
    () => convert({ ...day, channels }, "fill:bpm=600,axis=all"),
    /fill: .*500,000 actions/,
  );
  assert.throws(() => convert({ ...day, channels }, "vibrate:into=vib"), /33 axes/);
  assert.throws(() => convert({ actions: zigzag(300_000, 200) }, "double"), /500,000/);
});
