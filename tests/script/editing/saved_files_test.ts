import assert from "node:assert/strict";
import { addAxis, withActions } from "../../../lib/script/editing/axes.ts";
import { withMetadata } from "../../../lib/script/editing/markers.ts";
import { savedFiles } from "../../../lib/script/editing/saved_files.ts";
import { readSiblings } from "../../../lib/script/files/sibling_axes.ts";
import { actions, REAL } from "../../support/scripts.ts";

const file = (name, json) => ({
  name,
  bytes: new TextEncoder().encode(JSON.stringify(json, null, 1)),
});
const parsed = ({ bytes }) => JSON.parse(new TextDecoder().decode(bytes));
const STROKES = actions("0:0 500:100");

Deno.test("what was not edited comes back: axes, metadata, chapters and unknown keys", () => {
  const json = {
    version: "1.1",
    inverted: false,
    own: { a: [1] },
    metadata: {
      duration: 9,
      custom: null,
      chapters: [{ name: "A", startTime: "00:00:00.000", endTime: "00:00:01.000", color: "red" }],
    },
    actions: STROKES,
    axes: [{ id: "R0", note: "n", actions: [{ at: 0, pos: 5, type: "x" }] }],
  };
  const sources = [file("clip.funscript", json)];
  const script = withActions(addAxis(readSiblings(sources).script, "roll"), 0, actions("0:7"));
  const [saved, ...others] = savedFiles(script, sources, "other");
  assert.deepEqual(parsed(saved), { ...json, actions: actions("0:7") });
  assert.deepEqual([saved.name, others], ["clip.funscript", []]);
});

Deno.test("axis files stay files of their own, and an untouched one keeps its bytes", () => {
  const sources = [
    file("a/clip.funscript", { actions: STROKES }),
    file("a/clip.R0.funscript", { actions: STROKES, metadata: { creator: "Twist's" } }),
    file("a/clip.roll.funscript", { actions: STROKES, own: 1 }),
  ];
  let script = withActions(readSiblings(sources).script, 2, actions("0:1"));
  script = withActions(addAxis(withMetadata(script, { title: "T" }), "pitch"), 3, actions("0:2"));
  const [main, twist, roll, pitch] = savedFiles(script, sources, "");
  assert.deepEqual(parsed(main).metadata, { duration: 0.5, title: "T" });
  assert.equal(parsed(main).axes, undefined);
  assert.deepEqual([twist.name, twist.bytes], ["clip.R0.funscript", sources[1].bytes]);
  assert.deepEqual([parsed(roll).own, parsed(roll).actions], [1, actions("0:1")]);
  assert.deepEqual([pitch.name, parsed(pitch).actions], ["clip.pitch.funscript", actions("0:2")]);
});

Deno.test("an axis file that the reader left out is saved as it came", () => {
  const sources = [
    file("clip.funscript", { actions: STROKES, axes: [{ id: "R1", actions: STROKES }] }),
    file("clip.roll.funscript", { actions: actions("0:9") }),
    file("clip.twist.funscript", { actions: [] }),
    file("clip.pitch.funscript", "broken"),
  ];
  const [, ...others] = savedFiles(readSiblings(sources).script, sources, "");
  assert.deepEqual(others.map(({ name, bytes }) => ({ name, bytes })), sources.slice(1));
});

Deno.test("a public script reads the same after it was saved", { ignore: !REAL }, () => {
  for (const { name } of Deno.readDirSync(REAL)) {
    if (!name.endsWith(".funscript")) continue;
    const sources = [{ name, bytes: Deno.readFileSync(`${REAL}/${name}`) }];
    const { script } = readSiblings(sources);
    assert.deepEqual(readSiblings(savedFiles(script, sources, "")).script, script, name);
  }
});
