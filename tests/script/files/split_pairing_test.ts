import assert from "node:assert/strict";
import * as fc from "fast-check";
import { pairScripts } from "../../../lib/script/files/pairing/pair_scripts.ts";
import { splitPairing } from "../../../lib/script/files/pairing/split_pairing.ts";

const PIECES = ["a", "B", " ", "_", " -", " - x", " (soft)", "[2]", ".v2", ".twist", ".up", ".mp4"];
const name = fc.tuple(
  fc.constantFrom("a", "A", "b", "[s] a"),
  fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }),
)
  .map(([start, pieces]) => start + pieces.join(""));
const files = (folders: string[], extension: string) =>
  fc.uniqueArray(
    fc.tuple(fc.constantFrom(...folders), name).map((parts) => parts.join("") + extension),
  )
    .map((names) => names.map((name) => ({ name })));

/** Only their order decides between the last two. */
const ALIKE = ["/y/a.zip/a.funscript", "/x/b.twist.funscript", "/x/b.zip/a.twist.funscript"];

function describe({ pairs, unpaired }): string[] {
  const lines = pairs.map(({ video, scripts }) => JSON.stringify([video, scripts]));
  return [...lines, ...unpaired.map((set) => JSON.stringify(set))];
}

Deno.test("files pair in parts as they do all at once", () => {
  const videos = files(["/x/", "/y/"], ".mp4");
  const scripts = files(["/x/", "/y/", "/x/s/", "/x/b.zip/", "/y/a (soft).ZIP/in/"], ".funscript");
  fc.assert(
    fc.property(videos, scripts, (videos, scripts) => {
      const inParts = splitPairing(videos, scripts, 1)
        .flatMap((part) => describe(pairScripts(part.videos, part.scripts)));
      assert.deepEqual(inParts.sort(), describe(pairScripts(videos, scripts)).sort());
    }),
    { numRuns: 1000, examples: [[[{ name: "/x/b.mp4" }], ALIKE.map((name) => ({ name }))]] },
  );
});
