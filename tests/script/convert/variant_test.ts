import assert from "node:assert/strict";
import { convertFiles } from "../../../lib/script/convert/convert_files.ts";
import { WRITABLE_FORMATS } from "../../../lib/script/formats/formats.ts";
import { pairScripts } from "../../../lib/script/files/pairing/pair_scripts.ts";
import { zigzag } from "../../support/scripts.ts";
import { textsIn } from "../../support/zip.ts";

const bytes = new TextEncoder().encode(JSON.stringify({ actions: zigzag(9) }));
const named = (names) => names.map((name) => ({ name }));
const filePerAxis = WRITABLE_FORMATS.find((format) => format.filePerAxis).name;

function convert(names, variant, options = {}) {
  const files = names.map((name) => ({ name, bytes }));
  return convertFiles({ files, steps: [], variant, ...options }).file;
}

function scriptsOf(video, names) {
  const [{ scripts }] = pairScripts(named([video, "other.mp4"]), named(names)).pairs;
  return scripts.map(({ kind, files }) => [kind, ...files.map(({ name }) => name)]);
}

Deno.test("a variant and its axis files pair with the video, after the original", () => {
  const sources = ["clip.funscript", "clip.twist.funscript"];
  const zip = convert(sources, "half speed", { format: filePerAxis });
  assert.equal(zip.name, "clip (half speed).zip");
  assert.deepEqual(scriptsOf("clip.mp4", [...Object.keys(textsIn(zip.bytes)), ...sources]), [
    ["stroke", ...sources],
    ["stroke", "clip (half speed).funscript", "clip (half speed).twist.funscript"],
  ]);
});

Deno.test("a variant pairs whatever its source is called", () => {
  const cases = [
    ["clip.mp4", "clip (slow).funscript"],
    ["clip.mp4", "clip - slow.funscript"],
    ["clip.mp4", "clip.mp4.funscript"],
    ["clip.mp4", "clip.L0.funscript"],
    ["Show Part 2.mp4", "Show Part 2.funscript"],
    ["Warm.Up.mp4", "Warm.Up.funscript"],
  ];
  for (const [video, source] of cases) {
    for (const variant of ["half speed", " 1.5x ", "x.twist", "半速"]) {
      const { name } = convert([source], variant, { otherVideos: named([video]) });
      assert.notEqual(name, source);
      assert.deepEqual(scriptsOf(video, [name]), [["stroke", name]]);
    }
  }
});

Deno.test("the variant of a lone axis file or restim file does not become a stroke", () => {
  const { name } = convert(["clip.twist.funscript"], "slow");
  assert.deepEqual(scriptsOf("clip.mp4", [name]), [["axes", "clip (slow).twist.funscript"]]);
  assert.equal(convert(["clip.alpha.funscript"], "slow").name, "clip (slow).alpha.funscript");
});

Deno.test("each script of a batch gets the label, in its own folder", () => {
  const zip = convert(["a/one.funscript", "b/two.funscript"], "slow", { format: "csv" });
  assert.deepEqual(Object.keys(textsIn(zip.bytes)), ["a/one (slow).csv", "b/two (slow).csv"]);
});

Deno.test("a blank label keeps the name, and one that would not pair is refused", () => {
  assert.equal(convert(["clip.funscript"], " ").name, "clip.funscript");
  for (const variant of ["Part 2", "a) b", "1/2", "x".repeat(41)]) {
    assert.throws(() => convert(["clip.funscript"], variant), /variant must be a few words/);
  }
});
