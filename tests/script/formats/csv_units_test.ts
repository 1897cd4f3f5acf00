import assert from "node:assert/strict";
import { readScript } from "../../../lib/mod.ts";
import { FIXTURES, pairs } from "../../support/scripts.ts";

const SECONDS = { code: "ambiguous_format", message: /look like seconds/ };
const report = (path) => Deno.readFileSync(`${FIXTURES}/reports/${path}`);
const csv = (count, row) => Array.from({ length: count }, (_, i) => row(i).join()).join("\n");

for (
  const [how, content] of Object.entries({
    "whole seconds": report("seconds-in-csv/whole-seconds.csv"),
    "whole seconds and no header": "0,10\n1,90\n2,5\n3,100",
    "whole seconds and a long pause": "0,10\n1,90\n2,5\n900,100\n901,0",
    "fractions and a long pause": "0,10\n0.5,90\n1,5\n900.5,100\n901,0",
    "one move and one pause": "time;pos\n0;10\n1,5;90\n600;5",
    "many pauses": csv(400, (i) => [i + 60 * Math.floor(i / 10), i % 2 * 90]),
    "a slow curve at 30 frames a second": csv(400, (i) => [(i / 30).toFixed(4), 20 + (i >> 6)]),
    "mostly pauses": "0,0\n1,100\n2,0\n30,100\n60,0\n90,100",
    "only slow moves": "0,0\n10,100\n20,0\n30,100\n40,0",
    "slow moves and fractions": "0,0\n12.5,100\n25.25,0\n40.5,100",
    "a damaged row": "0,10\nn/a,50\n1,90\n2,5",
  })
) {
  Deno.test(`a CSV with ${how} is refused as seconds`, () => {
    assert.throws(() => readScript(content), SECONDS);
  });
}

Deno.test("a header settles the unit of close times", () => {
  const read = (unit) => readScript(`${unit},position\n0,10\n1,90\n2,5`);
  assert.equal(pairs(read("seconds").script.actions), "0:10 1000:90 2000:5");
  assert.equal(pairs(read("ms").script.actions), "0:10 1:90 2:5");
  assert.deepEqual([read("seconds").warnings, read("ms").warnings], [[], []]);
});

Deno.test("close times open with a warning when the format is given, as for a stored file", () => {
  const { script, warnings } = readScript("0,10\n1,90\n2,5", { format: "csv" });
  assert.equal(pairs(script.actions), "0:10 1:90 2:5");
  assert.deepEqual(warnings, [
    'Times such as "1" look like seconds, but were read as milliseconds.',
  ]);
  assert.throws(() => readScript("0,10\n0.5,90\n1,5", { format: "csv" }), SECONDS);
  const slow = readScript("0,0\n12.5,100\n25,0", { format: "csv" });
  assert.match(slow.warnings.join(), /"12.5" look like seconds, but were read as milliseconds/);
});

Deno.test("a fine curve, a square wave and one small move are milliseconds", () => {
  const curve = csv(400, (i) => [5 * i, Math.round(50 + 50 * Math.sin(i / 30))]);
  const square = csv(40, (i) => [500 * (i >> 1) + i % 2, ((i + 1) >> 1) % 2 * 100]);
  for (const [text, lastMs] of [[curve, 1995], [square, 9501], ["0,50\n9,55", 9]]) {
    const { script, warnings } = readScript(text);
    assert.deepEqual([script.actions.at(-1).at, warnings], [lastMs, []]);
  }
});

Deno.test("positions that a spreadsheet took for decimals get a warning", () => {
  const { script, warnings } = readScript(report("decimal-comma-csv/resaved.csv"));
  assert.equal(pairs(script.actions), "0:1 480:9 1250:2 1900:1 2750:3 3500:8");
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /^No position is above 9/);
  assert.deepEqual(readScript("0,1\n480,10").warnings, []);
});
