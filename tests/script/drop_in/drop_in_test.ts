import assert from "node:assert/strict";
import * as original from "funscript-utils";
import * as scriptdeck from "../../../lib/mod.ts";
import { actions, deepFreeze, pairs, peakSpeed, zigzag } from "../../support/scripts.ts";

const TEXT = JSON.stringify({
  metadata: { title: "Walk" },
  actions: actions("500:80 0:20 1000:20 1500:80.2 2000:20"),
});

/** A canvas of 100 by 100 that keeps the points of its line and the colours of its rectangles. */
function recordingCanvas() {
  const points = [];
  const fills = [];
  const addPoint = (x, y) => points.push(`${Math.round(x)},${Math.round(y)}`);
  const context = {
    clearRect() {},
    beginPath() {},
    stroke() {},
    moveTo: addPoint,
    lineTo: addPoint,
    fillRect: () => fills.push(context.fillStyle),
  };
  return { width: 100, height: 100, getContext: () => context, points, fills };
}

/** A program written for funscript-utils, which uses every member of the four groups. */
async function program({ FunConverter, FunHalver, FunMapper, FunTweaker }) {
  const script = FunConverter.getFunscriptFromString(TEXT);
  const csv = await FunConverter.convertFunscriptToCsv(TEXT).text();
  const graph = recordingCanvas();
  FunMapper.renderActions(graph, script, { startTime: 0.625, duration: 1000 });
  const heatmap = recordingCanvas();
  FunMapper.renderHeatmap(heatmap, script, { background: "#123456", showStrokeLength: false });
  const topSpeed = (limit) =>
    peakSpeed(FunTweaker.getLimitedScript({ actions: zigzag(9, 125) }, limit).actions);
  return {
    title: script.metadata.title,
    read: pairs(script.actions),
    tidied: pairs(FunConverter.addFunscriptMetadata({ actions: actions("9:120 0.2:5") }).actions),
    rows: csv.match(/^\d+,\d+$/gm).sort((a, b) => parseInt(a) - parseInt(b)).join(" "),
    halved: pairs(FunHalver.getHalfSpeedScript(script, { removeShortPauses: true }).actions),
    group: pairs(FunHalver.getHalfSpeedGroup(script.actions, { matchGroupEndPosition: true })),
    groupWithReturn: pairs(FunHalver.getHalfSpeedGroup(zigzag(3), { matchGroupEndPosition: true })),
    earlier: pairs(FunTweaker.getOffsetScript(script, -600).actions),
    muchLater: FunTweaker.getOffsetScript(script, 7_200_000).actions[0].at,
    remapped: pairs(FunTweaker.getRemappedScript(script, 100, 10.4).actions),
    slowEnough: pairs(FunTweaker.getLimitedScript(script, "handy").actions),
    topSpeeds: ["handy", "launch", 200, 600].map(topSpeed),
    colors: [FunMapper.getColor(0), FunMapper.getColor(1000), FunMapper.heatmapColors[3]],
    css: [FunMapper.formatColor([1, 2, 3]), FunMapper.formatColor([1, 2, 3], 0.5)],
    line: graph.points.join(" "),
    heatmap: [heatmap.fills[0], heatmap.fills.length > 1],
  };
}

for (const [name, library] of Object.entries({ "funscript-utils": original, scriptdeck })) {
  Deno.test(`a program for funscript-utils gives the right results with ${name}`, async () => {
    assert.deepEqual(await program(library), {
      title: "Walk",
      read: "0:20 500:80 1000:20 1500:80 2000:20",
      tidied: "0:5 9:100",
      rows: "0,20 500,80 1000,20 1500,80 2000,20",
      halved: "0:20 1000:80 2000:20",
      group: "0:20 1000:80 2000:20",
      groupWithReturn: "0:0 1000:100 2000:0",
      earlier: "400:20 900:80 1400:20",
      muchLater: 7_200_000,
      remapped: "0:100 500:10 1000:100 1500:10 2000:100",
      slowEnough: "0:20 500:80 1000:20 1500:80 2000:20",
      // In 125 ms, a whole number of units is a multiple of 8 units a second.
      topSpeeds: [432, 376, 200, 600],
      colors: [[0, 0, 0], [37, 22, 122], [255, 215, 0]],
      css: ["rgb(1, 2, 3, 1)", "rgb(1, 2, 3, 0.5)"],
      line: "-25,20 25,80 75,20 125,80",
      heatmap: ["#123456", true],
    });
  });
}

Deno.test("each group has every member of the original, and the library's own functions", () => {
  for (const group of ["FunConverter", "FunHalver", "FunMapper", "FunTweaker"]) {
    const missing = Object.keys(original[group]).filter((name) => !(name in scriptdeck[group]));
    assert.deepEqual(missing, []);
    for (const [name, member] of Object.entries(scriptdeck[group])) {
      if (name in scriptdeck) assert.equal(member, scriptdeck[name]);
    }
  }
});

Deno.test("the units differ from those of funscript-utils as documented", () => {
  const theirs = original.FunConverter.getFunscriptFromString(TEXT).metadata;
  const ours = scriptdeck.FunConverter.getFunscriptFromString(TEXT).metadata;
  assert.deepEqual([theirs.duration, theirs.average_speed], [2000, 120]);
  assert.deepEqual([ours.duration, ours.durationMs, ours.averageIntensity], [2, 2000, 60]);
  assert.deepEqual(scriptdeck.FunMapper.getColor(150), original.FunMapper.getColor(300));
});

Deno.test("a tweak reaches every axis, and leaves its input alone", () => {
  const script = deepFreeze({
    actions: actions("500:100 0:0"),
    channels: { roll: { actions: actions("100:40") } },
  });
  const later = scriptdeck.FunTweaker.getOffsetScript(script, 50);
  assert.deepEqual(
    [pairs(later.actions), pairs(later.channels.roll.actions), later.metadata.durationMs],
    ["50:0 550:100", "150:40", 550],
  );
});

Deno.test("an argument that cannot be used is refused with its cause", () => {
  const { FunConverter, FunTweaker } = scriptdeck;
  const script = { actions: zigzag(3) };
  for (
    const [call, message] of [
      [() => FunTweaker.getOffsetScript(script, "50"), /must be a number, not the text "50"/],
      [() => FunTweaker.getOffsetScript(script, -5000), /no actions are left/],
      [() => FunTweaker.getRemappedScript(script, 0), /max must be a number, not undefined/],
      [() => FunTweaker.getLimitedScript(script, "keon"), /"handy", "launch" or a number/],
      [() => FunTweaker.getLimitedScript(script, NaN), /above 0, not NaN/],
      [() => FunConverter.convertFunscriptToCsv('{"actions":['), /invalid JSON at line 1/],
    ]
  ) assert.throws(call, { name: "InputError", message });
});
