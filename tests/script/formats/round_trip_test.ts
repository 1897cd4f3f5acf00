import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  READABLE_FORMATS,
  WRITABLE_FORMATS,
  writableFormat,
} from "../../../lib/script/formats/formats.ts";
import { onlyScript } from "../../../lib/script/files/gather_scripts.ts";
import { readSiblings } from "../../../lib/script/files/sibling_axes.ts";
import { writeFile } from "../../../lib/script/files/write_file.ts";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { InputError, readScript } from "../../../lib/mod.ts";
import { actions, anyActions, isClean, pairs, RUNS } from "../../support/scripts.ts";

function roundTrip(script, name: string) {
  return readSiblings(onlyScript([writeFile(script, writableFormat(name), "clip.x")], assert.fail))
    .script;
}

const metadata = {
  title: "Title",
  chapters: [{ name: "One", startTime: "00:00:00.000", endTime: "00:00:01.000" }],
};
const FEW = { ...RUNS, numRuns: 100 };

for (const name of ["funscript", "funscript-1.1", "funscript-2.0", "siblings"]) {
  Deno.test(`${name} gives back every axis and the metadata`, () => {
    fc.assert(
      fc.property(anyActions(1), anyActions(1), (actions, roll) => {
        const script = { actions, channels: { roll: { actions: roll } }, metadata };
        const read = roundTrip(script, name);
        assert.deepEqual([read.actions, read.channels, read.metadata.chapters], [
          actions,
          script.channels,
          metadata.chapters,
        ]);
        assert.deepEqual(writableFormat(name).loses(script), []);
      }),
      FEW,
    );
  });
}

for (const name of ["funscript-1.0", "csv", "mfp-csv"]) {
  Deno.test(`${name} gives back the main axis`, () => {
    fc.assert(
      fc.property(
        anyActions(1),
        (actions) => assert.deepEqual(roundTrip({ actions }, name).actions, actions),
      ),
      FEW,
    );
  });
}

Deno.test("kiiroo gives back five levels, and vorze tenths of a second", () => {
  const script = { actions: actions("0:10 404:90 1200:45 1700:100") };
  assert.equal(pairs(roundTrip(script, "kiiroo").actions), "0:0 400:100 1200:50 1700:100");
  assert.equal(writableFormat("vorze").write(script), "0,20,10\n0,180,23\n4,90,5\n12,200,11\n");
  assert.equal(pairs(roundTrip(script, "vorze").actions), "0:10 400:90 1200:45 1705:100");
});

Deno.test("each format says what it loses", () => {
  const axis = { actions: actions("0:0") };
  const script = { ...axis, channels: { roll: axis, custom: axis }, metadata };
  const loses = (name) => writableFormat(name).loses(script).join(" ");
  assert.equal(
    loses("csv"),
    'Leaves out the axes "roll", "custom". Leaves out the metadata and chapters.',
  );
  assert.equal(loses("funscript-1.1"), 'Leaves out the axis "custom".');
  assert.match(loses("kiiroo"), /five levels/);
  assert.deepEqual(writableFormat("csv").loses(readScript("0,0\n500,100").script), []);
});

Deno.test("whatever is done to a file, a reader gives a clean script or its own error", () => {
  const script = {
    actions: actions("0:10 400:90 1200:45"),
    channels: { roll: { actions: actions("5:5") } },
    metadata,
  };
  const seeds = [
    ...WRITABLE_FORMATS.map((format) => writeFile(script, format, "a").bytes),
    ...['[{"at":0,"pos":90,"spd":40}]', "1,5\n2,5\n", "[Kiiroo]\nonyx=1.2,4", '{"text":"{1:4}"}']
      .map((text) => new TextEncoder().encode(text)),
  ];
  const pieces = [
    "null",
    "[]",
    "{}",
    "1e999",
    "-",
    ",",
    ";",
    ":",
    "\n",
    '"',
    "9999999999",
    '"__proto__"',
    "\0",
    "",
  ];
  const random = seededRandom(4);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let readable = 0;
  for (let run = 0; run < 10_000; run++) {
    const bytes = [...pick(seeds)];
    for (let edits = 1 + run % 3; edits--;) {
      const piece = random() < 0.8 ? new TextEncoder().encode(pick(pieces)) : [256 * random()];
      bytes.splice(random() * bytes.length, 4 * random(), ...piece);
    }
    try {
      const files = onlyScript([{ name: "a", bytes: new Uint8Array(bytes) }], () => {});
      const read = readSiblings(files, run % 4 ? undefined : pick(READABLE_FORMATS).name).script;
      assert.ok(isClean(read.actions));
      for (const format of WRITABLE_FORMATS) format.write(read), format.loses(read);
      readable++;
    } catch (error) {
      assert.ok(error instanceof InputError, `${error.stack}\n${String.fromCharCode(...bytes)}`);
    }
  }
  assert.ok(readable > 1000);
});
