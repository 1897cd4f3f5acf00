import assert from "node:assert/strict";
import { getStats } from "../../../lib/script/model/stats.ts";
import {
  formatDuration,
  formatTimestamp,
  parseTimestamp,
} from "../../../lib/script/model/timestamp.ts";
import * as library from "../../../lib/mod.ts";
import { actions, deepFreeze, pairs } from "../../support/scripts.ts";

const { addFunscriptMetadata, getIntensity } = library;

Deno.test("moving from 20 to 60 in 0.3 s has intensity 67, and a jump has none", () => {
  assert.equal(Math.round(getIntensity({ at: 0, pos: 20 }, { at: 300, pos: 60 })), 67);
  assert.equal(getIntensity({ at: 5, pos: 0 }, { at: 5, pos: 100 }), 0);
});

Deno.test("average speed is distance over time in motion", () => {
  const script = {
    actions: actions("0:0 100:100 10100:100 11000:0"),
    channels: { twist: { actions: [] } },
  };
  assert.deepEqual(getStats(script), {
    actions: 4,
    durationMs: 11_000,
    averageSpeed: 200,
    averageIntensity: 100,
    maxSpeed: 1000,
    movingShare: 1 / 11,
    axes: ["twist"],
  });
});

Deno.test("metadata of none or one action is zeros, not NaN", () => {
  assert.deepEqual(addFunscriptMetadata({ actions: [] }).metadata, {
    duration: 0,
    durationMs: 0,
    averageIntensity: 0,
  });
  assert.equal(addFunscriptMetadata({ actions: actions("5:5") }).metadata.averageIntensity, 0);
});

Deno.test("adding metadata sorts a copy, and keeps the video's length in seconds", () => {
  const input = deepFreeze({
    actions: actions("900:0 0:90"),
    metadata: { duration: 60, notes: "n" },
  });
  const { actions: sorted, metadata } = addFunscriptMetadata(input);
  assert.equal(pairs(sorted), "0:90 900:0");
  assert.deepEqual(metadata, { duration: 60, notes: "n", durationMs: 900, averageIntensity: 50 });
});

Deno.test("times are read in every usual spelling and written with three decimals", () => {
  assert.deepEqual(["01:02:03.004", "2:03", "3.5", "0:01,25", "-1", 2].map(parseTimestamp), [
    3_723_004,
    123_000,
    3500,
    1250,
    -1000,
    2000,
  ]);
  for (const bad of ["", "soon", "1:2:3:4", "1..2", null]) {
    assert.ok(Number.isNaN(parseTimestamp(bad)));
  }
  assert.equal(formatTimestamp(3_723_500), "01:02:03.500");
  assert.deepEqual([59_999, 5_431_701].map(formatDuration), ["0:59", "1:30:31"]);
});

Deno.test("the library exports what it promises, and no more", () => {
  assert.deepEqual(Object.keys(library), [
    "FunConverter",
    "FunHalver",
    "FunMapper",
    "FunTweaker",
    "InputError",
    "addFunscriptMetadata",
    "convertFunscriptToCsv",
    "estimateClockOffset",
    "getColor",
    "getFunscriptFromString",
    "getHalfSpeedScript",
    "getIntensity",
    "meanClockOffset",
    "readScript",
    "renderActions",
    "renderHeatmap",
  ]);
});
