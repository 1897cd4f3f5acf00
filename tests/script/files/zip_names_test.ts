import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import { zipSync } from "fflate";
import { readZip } from "../../../lib/script/files/zip.ts";
import { FIXTURES } from "../../support/scripts.ts";
import { zipOf } from "../../support/zip.ts";

const namesIn = (zip) => readZip(zip, (name) => name.endsWith(".csv")).map(({ name }) => name);

/** A zip without the UTF-8 flag. Each entry is the bytes of a name, and perhaps its extra fields. */
function legacyZip(...entries) {
  const standIns = entries.map(([name], i) => String.fromCharCode(81 + i).repeat(name.length));
  const files = entries.map(([, extra], i) => [standIns[i], [new Uint8Array([i]), { extra }]]);
  const zip = Buffer.from(zipSync(Object.fromEntries(files), { mtime: new Date(2020, 0, 1) }));
  entries.forEach(([name], i) => {
    zip.set(name, zip.indexOf(standIns[i]));
    zip.set(name, zip.indexOf(standIns[i]));
  });
  return zip;
}

function unicodePath(legacyName, name) {
  const field = Buffer.concat([Buffer.from([1, 0, 0, 0, 0]), Buffer.from(name)]);
  field.writeUInt32LE(crc32(legacyName), 1);
  return { 0x5455: new Uint8Array(5), 0x7075: field };
}

Deno.test("a zip from a Western Windows keeps its accents", () => {
  const zip = Deno.readFileSync(`${FIXTURES}/reports/zip-legacy-names/western.zip`);
  assert.deepEqual(readZip(zip, () => true).map(({ name }) => name), ["Café Übung.funscript"]);
});

for (
  const [encoding, hex, expected] of [
    ["UTF-8", "436166c3a920e6b5b7", "Café 海"],
    ["Shift-JIS", "955c", "表"],
    ["Shift-JIS", "835c83748367", "ソフト"],
    ["Shift-JIS", "836583588367", "テスト"],
    ["Shift-JIS", "82b382f182db", "さんぽ"],
    ["Shift-JIS", "636c697093ae89e6", "clip動画"],
    ["Shift-JIS", "636c6970835c", "clipソ"],
    ["Shift-JIS", "8a435c975c92e8955c", "海/予定表"],
    ["Shift-JIS", "8e5595e0203031", "散歩 01"],
    ["Shift-JIS", "c3bdc4", "ﾃｽﾄ"],
    ["CP437", "9a62756e67", "Übung"],
    ["CP437", "477294e165", "Größe"],
    ["CP437", "4361668273", "Cafés"],
    ["CP437", "4d816c6c6572", "Müller"],
    ["CP437", "826c8a7665", "élève"],
    ["CP437", "8e75e165727374", "Äußerst"],
    ["CP437", "996c", "Öl"],
    ["CP437", "636f738d5c636c6970", "così/clip"],
    ["CP437", "ae8e7066656caf", "«Äpfel»"],
  ]
) {
  Deno.test(`the ${encoding} name ${expected} is read from a zip that states no encoding`, () => {
    const name = Buffer.concat([Buffer.from(hex, "hex"), Buffer.from(".csv")]);
    assert.deepEqual(namesIn(legacyZip([name])), [`${expected}.csv`]);
  });
}

Deno.test("a name with the UTF-8 flag is decoded once", () => {
  assert.deepEqual(namesIn(zipOf({ "Ã©.csv": "0,0" })), ["Ã©.csv"]);
});

Deno.test("the Unicode Path field names each entry, also where the legacy names are equal", () => {
  const legacy = Buffer.from("??.csv");
  const zip = legacyZip(
    [legacy, unicodePath(legacy, "바다.csv")],
    [legacy, unicodePath(legacy, "../산책.csv")],
  );
  assert.deepEqual(namesIn(zip), ["바다.csv", "산책.csv"]);
});

Deno.test("a Unicode Path field that belongs to an earlier name is passed over", () => {
  const zip = legacyZip([Buffer.from("new.csv"), unicodePath("old.csv", "öld.csv")]);
  assert.deepEqual(namesIn(zip), ["new.csv"]);
});
