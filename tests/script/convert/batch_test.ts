import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { convertFiles } from "../../../lib/script/convert/convert_files.ts";
import { zigzag } from "../../support/scripts.ts";
import { textsIn, zipOf } from "../../support/zip.ts";

const CLIP = { actions: zigzag(2) };
const CSV = "#Scriptdeck\n0,0\n500,100\n";
const file = (name, content) => ({
  name,
  bytes: new TextEncoder().encode(JSON.stringify(content)),
});
const toCsv = (...files) => convertFiles({ files, steps: [], format: "csv" });
const zip = (files) => ({ name: "all.zip", bytes: zipOf(files) });

Deno.test("a batch keeps its folders, reports the bad file and goes on", () => {
  const shares = [];
  const { file: result, outcomes } = convertFiles({
    files: [
      file("a.funscript", CLIP),
      zip({
        "a.funscript": CLIP,
        "deep/é.funscript": CLIP,
        "deep/é.roll.funscript": CLIP,
        "bad.funscript": "{",
        "../../up.funscript": CLIP,
        "README.txt": "Hello",
        "beats.txt": "0\n0.5",
        "__MACOSX/._a.funscript": "\0",
        "a.mp4": "video",
      }),
    ],
    steps: [],
    format: "csv",
  }, (share) => shares.push(share));
  const { "errors.txt": errors, ...converted } = textsIn(result.bytes);
  assert.deepEqual(converted, {
    "a.csv": CSV,
    "copy 2/a.csv": CSV,
    "deep/é.csv": CSV,
    "up.csv": CSV,
    "beats.csv": CSV,
  });
  assert.match(errors, /^bad.funscript: .*line 1, column 2/);
  assert.deepEqual(outcomes[2], {
    name: "deep/é.funscript",
    notes: ['Leaves out the axis "roll".'],
  });
  assert.equal(shares.length, 6);
});

Deno.test("one script gives one file, and a batch without any gives every cause", () => {
  assert.equal(toCsv(zip({ "in/a.funscript": CLIP })).file.name, "a.csv");
  assert.throws(() => toCsv(file("a", {}), file("b", [])), /a: .*no actions.*\nb: .*no actions/);
});

Deno.test("a zip is refused by what it unpacks to, whatever it states", () => {
  const bytes = zipOf({ "a.funscript": new Uint8Array(129 * 2 ** 20) });
  const view = new DataView(bytes.buffer);
  view.setUint32(22, 10, true);
  view.setUint32(view.getUint32(bytes.length - 6, true) + 24, 10, true);
  assert.throws(() => toCsv({ name: "lie.zip", bytes }), /lie.zip: .*limit is 128 MB/);
  const many = Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`${i}.csv`, CSV]));
  assert.throws(() => toCsv(zip(many)), /limit is 1,000/);
});

Deno.test("a zip that was cut short is refused as such", () => {
  const { bytes } = zip({ "a.csv": CSV, "b.csv": CSV });
  for (const length of [20, 60, bytes.length - 30]) {
    assert.throws(
      () => toCsv({ name: "cut.zip", bytes: bytes.slice(0, length) }),
      /damaged, unfinished/,
    );
  }
});

Deno.test("a changed byte in a zip is noticed", () => {
  const bytes = zipSync({ "a.csv": new TextEncoder().encode(CSV) }, { level: 0 });
  bytes[bytes.indexOf("5".charCodeAt(0), 35)]++;
  assert.throws(() => toCsv({ name: "a.zip", bytes }), /damaged/);
});

Deno.test("merging keeps the metadata that only an axis file has", () => {
  const files = [
    file("a.funscript", { ...CLIP, metadata: { creator: "Main", tags: [] } }),
    file("a.roll.funscript", { ...CLIP, metadata: { creator: "Other", tags: ["kept"] } }),
  ];
  const { metadata } = JSON.parse(
    new TextDecoder().decode(convertFiles({ files, steps: [] }).file.bytes),
  );
  assert.deepEqual([metadata.creator, metadata.tags], ["Main", ["kept"]]);
});
