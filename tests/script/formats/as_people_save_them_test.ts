import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { convertFunscriptToCsv, readScript } from "../../../lib/mod.ts";
import { actions, pairs } from "../../support/scripts.ts";

const EXPECTED = "0:10 1500:90 3000:10";
const JSON_TEXT = JSON.stringify({ metadata: { title: "Café" }, actions: actions(EXPECTED) });

for (
  const [how, text] of Object.entries({
    "a comment line": "#note, 1, 2\n0,10\n1500,90\n3000,10\n",
    "carriage returns alone": "0,10\r1500,90\r3000,10",
    "tabs": "0\t10\n1500\t90\n3000\t10",
    "spaces": "0  10\n1500 90\n3000 10",
    "semicolons": "sep=;\n0;10\n1500;90\n3000;10",
    "decimal commas": "0,0;10,0\n1500,0;90,0\n3000,0;10,0",
    "quoted cells": '"0","10"\n"1500", "90"\n"3000","10"',
    "thousands separators": '0,10\n"1,500",90\n"3,000",10',
    "a title, a header and blank rows": "My script 2\n\nTIME,POS\n0,10\n,\n1500,90\n\n3000,10\n,\n",
    "swapped named columns": "Position;Time (ms)\n10;0\n90;1500\n10;3000",
    "empty columns around it": ",0,10,,\n,1500,90,,\n,3000,10,,",
    "a row number and a remark": "n,at,pos,note\n1,0,10,a\n2,1500,90,\n3,3000,10,c",
    "full-width digits": "０,１０\n1500,90\n3000,10",
    "a row of units": "position;value\ns;share\n0;0.1\n1.5;0.9\n3;0.1",
    "a header that says seconds": "seconds,position\n0,10\n1.5,90\n3,10",
    "MultiFunPlayer's header": "Position;Value\n0;0,1\n1,5;0,9\n3;0,1",
    "MultiFunPlayer's columns swapped": "value;position\n0.1;0\n0.9;1.5\n0.1;3",
    "MultiFunPlayer's values and no header": "0;0.1\n1.5;0.9\n3;0.1",
  })
) {
  Deno.test(`a CSV with ${how} reads like a clean one`, () => {
    const { script, warnings } = readScript(text, { name: "clip.funscript" });
    assert.equal(pairs(script.actions), EXPECTED);
    assert.deepEqual(warnings, []);
  });
}

for (
  const [how, bytes] of Object.entries({
    "UTF-8 with a mark": Buffer.from(`\ufeff${JSON_TEXT}`),
    "UTF-16": Buffer.from(`\ufeff${JSON_TEXT}`, "utf16le"),
    "UTF-16 without a mark": Buffer.from(JSON_TEXT, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${JSON_TEXT}`, "utf16le").swap16(),
    "Windows-1252": Buffer.from(JSON_TEXT, "latin1"),
    "upper-case keys": Buffer.from(JSON_TEXT.replace(/"\w+":/g, (key) => key.toUpperCase())),
  })
) {
  Deno.test(`JSON in ${how} reads like a clean file`, () => {
    const { script } = readScript(bytes);
    assert.deepEqual([pairs(script.actions), script.metadata.title], [EXPECTED, "Café"]);
  });
}

Deno.test("a semicolon CSV with another header is Handy CSV even when its values are 0 and 1", () => {
  const { script, format } = readScript("time;pos\n0;0\n500;1");
  assert.deepEqual([format, pairs(script.actions)], ["csv", "0:0 500:1"]);
});

Deno.test("a damaged first row is reported, and does not hide the header", () => {
  for (const cell of ["NaN", "", "#DIV/0!", "about 0"]) {
    const { script, warnings } = readScript(`position;value\n${cell};0.1\n1.5;1\n1.200,5;0`);
    assert.equal(pairs(script.actions), "1500:100 1200500:0");
    assert.match(warnings.join(), /^Skipped 1 entry/);
  }
});

Deno.test("times that may be seconds are not guessed at", () => {
  assert.throws(() => readScript("0,10\n1.5,90\n3,10"), /"1.5" look like seconds/);
});

Deno.test("an empty file and a binary one are refused as what they are", () => {
  assert.throws(() => readScript(" \n"), /is empty/);
  assert.throws(
    () => readScript(new Uint8Array([0, 0, 0, 24, 102, 116, 121, 112])),
    /not a text file/,
  );
});

Deno.test("Handy CSV starts with a comment line, and holds what the device should do", async () => {
  const csv = convertFunscriptToCsv({ inverted: true, actions: actions("400.4:90 0:10") });
  assert.equal(await csv.text(), "#Scriptdeck\n0,90\n400,10\n");
});
