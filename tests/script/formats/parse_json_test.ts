import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseJson } from "../../../lib/script/formats/text/parse_json.ts";
import { findPlainActions } from "../../../lib/script/formats/text/plain_actions.ts";

function assertAsJsonParse(text: string) {
  let expected;
  try {
    expected = JSON.parse(text);
  } catch {
    return assert.throws(() => parseJson(text), { code: "invalid_json" }, text);
  }
  assert.deepEqual(parseJson(text), expected, text);
}

Deno.test("plain lists of actions are found in either key order, compact or indented", () => {
  const actions = Array.from(
    { length: 250 },
    (_, i) => i % 3 ? { at: 1001 * i, pos: i % 101 } : { pos: i % 101, at: 1001 * i },
  );
  for (const indent of [0, 2, "\t"]) {
    const text = JSON.stringify({ version: "1.0", actions, range: 90 }, null, indent);
    assert.deepEqual(findPlainActions(text)?.actions, actions);
    assertAsJsonParse(text);
  }
});

Deno.test("a list that only looks like the main one is read as JSON.parse reads it", () => {
  const list = '[{"at":1,"pos":2}]';
  [
    `{"axes":[{"actions":${list}}],"actions":[{"at":3,"pos":4}]}`,
    `{"actions":${list},"actions":[]}`,
    `{"actions":${list},"\\u0061ctions":7}`,
    `{"old\\"actions":${list}}`,
    `[{"actions":${list}}]`,
    `{"actions":[{"at":1,"pos":2},]}`,
    `{"actions":[{"at":01,"pos":2}]}`,
    `{"actions":[{"at":1,"at":2}]}`,
    `{"actions":[{"at":12345678901,"pos":2}]}`,
    `{"actions":[{"at":1,"pos":2}`,
  ].forEach(assertAsJsonParse);
});

Deno.test("with any small damage, a script is read or refused as JSON.parse would", () => {
  const text = '{"a":[1],"actions":[{"at":10,"pos":0}, {"pos": 20,"at":305}],"b":{"actions":[]}}';
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(2),
    fc.constantFrom("", ...'{}[],:"\\ 0.5-eap'),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) =>
      assertAsJsonParse(
        edits.reduce((old, [i, cut, put]) => old.slice(0, i) + put + old.slice(i + cut), text),
      )),
    { seed: 1, numRuns: 5000 },
  );
});

Deno.test("plain actions count towards the limit on values", () => {
  const actions = Array(400_000).fill('{"at":1,"pos":2}');
  const withZeros = (count) => `{"actions":[${actions}],"more":[${Array(count).fill(0)}]}`;
  assert.equal(parseJson(withZeros(799_000)).actions.length, 400_000);
  assert.throws(() => parseJson(withZeros(801_000)), { code: "too_complex" });
});
