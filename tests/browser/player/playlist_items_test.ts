import assert from "node:assert/strict";
import { playlistItems } from "../../../lib/browser/player/playlist_items.ts";

const itemsOf = (names) => playlistItems(names.map((name) => ({ name }))).items;
const paired = (...names) =>
  itemsOf(names).map(({ media, scripts }) =>
    `${media?.name ?? "-"}: ${
      scripts.map(({ files }) => files.map(({ name }) => name).join("+")).join(", ")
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

Deno.test("equal names show their folder", () => {
  const items = itemsOf(["s1/ep.mp4", "s2/Ep.mp4", "s2/other.mp4"]);
  assert.deepEqual(items.map(({ folder }) => folder), ["s1", "s2", ""]);
});
