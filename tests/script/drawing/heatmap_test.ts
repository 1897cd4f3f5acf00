import assert from "node:assert/strict";
import { computeHeatmap } from "../../../lib/script/drawing/heatmap.ts";
import { getColor } from "../../../lib/mod.ts";
import { actions, zigzag } from "../../support/scripts.ts";

Deno.test("the palette's colours are at twice the intensity", () => {
  assert.deepEqual([0, NaN, 30, 60, 90, 210, 300, 301].map(getColor), [
    [0, 0, 0],
    [0, 0, 0],
    [30, 144, 255],
    [32, 141.5, 144.5],
    [34, 139, 34],
    [220, 20, 60],
    [92, 67, 170.5],
    [37, 22, 122],
  ]);
});

Deno.test("a column weighs moves by their time, not by their number", () => {
  // Four moves at 1000 units/s in 0.4 s, then one at 25 in 4 s: 500 units in 4.4 s.
  const { speeds } = computeHeatmap(actions("0:0 100:100 200:0 300:100 400:0 4400:100"), 1, 10);
  assert.equal(speeds[0].toFixed(2), "113.64");
});

Deno.test("the first move and the one after a pause are drawn, and the pause is not", () => {
  const script = actions("0:20 1000:80 9000:20 10000:80");
  const bar = { y: 20, width: 1, height: 60, color: "#1e90ff" };
  assert.deepEqual(computeHeatmap(script, 10, 100).bars, [{ x: 0, ...bar }, { x: 9, ...bar }]);
  assert.equal(computeHeatmap(script, 10, 100, { gapThreshold: 0 }).bars.length, 3);
});

Deno.test("a finely sampled stroke is as tall as a plain one", () => {
  const fine = computeHeatmap(actions("0:0 250:25 500:50 750:75 1000:100"), 4, 50);
  assert.deepEqual(fine.bars, computeHeatmap(actions("0:0 1000:100"), 4, 50).bars);
});

Deno.test("it can be drawn at full height, and across a longer video", () => {
  const { bars } = computeHeatmap(actions("0:20 1000:80"), 10, 100, {
    showStrokeLength: false,
    durationMs: 2000,
  });
  assert.deepEqual(bars, [{ x: 0, y: 0, width: 5, height: 100, color: "#1e90ff" }]);
});

Deno.test("none or one action draws nothing", () => {
  for (const count of [0, 1]) assert.deepEqual(computeHeatmap(zigzag(count), 10, 10).bars, []);
});
