import assert from "node:assert/strict";
import { pairFiles } from "../../lib/player/pair_files.ts";

const paired = (...names) =>
  pairFiles(names.map((name) => ({ name, type: "" }))).map(({ media, scripts }) =>
    `${media?.name ?? "-"}: ${
      scripts.map((set) => set.map(({ name }) => name).join("+")).join(", ")
    }`
  );

Deno.test("videos get their scripts, axes and alternatives, in natural order", () => {
  assert.deepEqual(
    paired(
      "ep 10.mp4",
      "ep 2 (slow).funscript",
      "ep 2.csv",
      "EP 2.funscript",
      "ep 2.roll.funscript",
      "ep 2.MKV",
      "a.jpg",
      "._ep 2.mp4",
    ),
    [
      "ep 2.MKV: EP 2.funscript+ep 2.roll.funscript, ep 2.csv, ep 2 (slow).funscript",
      "ep 10.mp4: ",
    ],
  );
});

Deno.test("the longest name wins, then the same folder, and a number is another video", () => {
  assert.deepEqual(paired("a.mp4", "a.b.mp4", "a.b.funscript", "a 2.funscript"), [
    "-: a 2.funscript",
    "a.b.mp4: a.b.funscript",
    "a.mp4: ",
  ]);
  assert.deepEqual(paired("x/a.mp4", "y/a.mp4", "y/a.funscript", "v/b.mp4", "s/b.funscript"), [
    "v/b.mp4: s/b.funscript",
    "x/a.mp4: ",
    "y/a.mp4: y/a.funscript",
  ]);
});

Deno.test("one video takes a script of any name", () => {
  assert.deepEqual(paired("a.webm", "other.funscript"), ["a.webm: other.funscript"]);
});
