import assert from "node:assert/strict";
import { funscript } from "../../../lib/script/formats/funscript.ts";
import { getChapters } from "../../../lib/script/model/chapters.ts";
import { readScript } from "../../../lib/mod.ts";
import { applyRecipe, parseRecipe } from "../../../lib/script/steps/recipe.ts";
import { actions, FIXTURES, pairs } from "../../support/scripts.ts";

const MAIN = actions("0:0 9000:100");
const read = (json) => readScript(JSON.stringify({ actions: MAIN, ...json }));
const readReport = (path) => readScript(Deno.readFileSync(`${FIXTURES}/reports/${path}`));

Deno.test("an axis that is listed without an id is read, and written with one", () => {
  const { script, warnings } = readReport("axes-listed-by-name/harbour.funscript");
  assert.deepEqual(Object.keys(script.channels), ["roll"]);
  assert.equal(pairs(script.channels.roll.actions), "0:30 2000:70 4000:30 6000:70 8000:30");
  assert.deepEqual(warnings, []);
  assert.equal(JSON.parse(funscript.write(script)).axes[0].id, "R1");
});

Deno.test("an axis is named by its id, else by the known ids that it lists, else by its name", () => {
  for (
    const [entry, expected] of [
      [{ id: "R0", axes: ["R1"], name: "pitch" }, ["twist"]],
      [{ axes: ["R1"], name: "Second timeline" }, ["roll"]],
      [{ Axes: "r2" }, ["pitch"]],
      [{ axes: ["R1", "R2", "roll"] }, ["roll", "pitch"]],
      [{ NAME: "Twist" }, ["twist"]],
      [{ axes: ["X9"], name: "heat" }, ["heat"]],
      [{ axes: ["X9"] }, ["X9"]],
      [{ axes: [], name: null }, []],
    ]
  ) {
    const { script, warnings } = read({ axes: [{ ...entry, actions: MAIN }] });
    assert.deepEqual(Object.keys(script.channels ?? {}), expected);
    assert.deepEqual(warnings, expected.length ? [] : ["Left out an axis that has no name."]);
  }
});

Deno.test("labels beside the metadata are read", () => {
  const { metadata } = readReport("top-level-labels/export_01.funscript").script;
  assert.deepEqual(
    [metadata.title, metadata.tags, metadata.creator, metadata.description],
    ["Harbour Walk", ["slow", "long"], "Maker One", "A calm one."],
  );
});

Deno.test("labels beside the metadata fill only what it leaves empty", () => {
  const { metadata } = read({
    title: "Outer",
    Creator: "Maker",
    author: "Some tool 1.0",
    tags: "a, b",
    performers: ["Ann"],
    description: { not: "text" },
    script_url: "https://example.com/script",
    video_url: "https://example.com/outer",
    metadata: { Title: "Inner", creator: " ", tags: [], video_url: "https://example.com/inner" },
  }).script;
  assert.deepEqual(JSON.parse(funscript.write({ actions: MAIN, metadata })).metadata, {
    title: "Inner",
    creator: "Maker",
    tags: ["a", "b"],
    performers: ["Ann"],
    script_url: "https://example.com/script",
    video_url: "https://example.com/inner",
    duration: 9,
  });
  assert.equal(read({ title: "No metadata" }).script.metadata.title, "No metadata");
});

Deno.test("a last chapter without an end can be cut out", () => {
  const { script, warnings } = readReport("chapter-without-end/harbour.funscript");
  const finale = applyRecipe(script, parseRecipe(["trim:chapter=Finale"]));
  assert.equal(pairs(finale.actions), "0:0 1000:100 2000:0 3000:100 4000:0");
  assert.deepEqual(warnings, []);
});

Deno.test("a chapter without an end runs to the next in time, or to the end of the longest axis", () => {
  const chapters = [
    { name: "C", startTime: "0:06", endTime: "" },
    { name: "A", startTime: "0:00", endTime: null },
    { name: "B", startTime: "0:02", endTime: "0:03" },
    { name: "Broken", startTime: "0:06", endTime: "soon" },
  ];
  const channels = { roll: { actions: actions("0:0 9500:50") } };
  const { script, warnings } = read({ channels, metadata: { chapters } });
  assert.deepEqual(getChapters(script), [
    { name: "A", startMs: 0, endMs: 2000 },
    { name: "B", startMs: 2000, endMs: 3000 },
    { name: "C", startMs: 6000, endMs: 9500 },
  ]);
  assert.deepEqual(warnings, ["Skipped 1 chapter without a usable time."]);
});
