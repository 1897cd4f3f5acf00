import assert from "node:assert/strict";
import { InputError, readScript } from "../../../lib/mod.ts";
import { fixtureJson, FIXTURES, isClean, REAL } from "../../support/scripts.ts";

for (const [name, { why, actions, error }] of Object.entries(fixtureJson("quirks/expected.json"))) {
  Deno.test(`${name}: ${why}`, () => {
    const read = () => readScript(Deno.readFileSync(`${FIXTURES}/quirks/${name}`), { name });
    if (actions) assert.deepEqual(read().script.actions.map(({ at, pos }) => [at, pos]), actions);
    else {
      assert.throws(
        read,
        (thrown) =>
          thrown instanceof InputError && thrown.message.startsWith(name) &&
          thrown.message.includes(error),
      );
    }
  });
}

Deno.test(
  "every public script loads with the actions that it is known to have",
  { ignore: !REAL },
  () => {
    const facts = Object.entries(JSON.parse(Deno.readTextFileSync(`${REAL}/facts.json`)));
    assert.ok(facts.length >= 16);
    for (const [name, { distinctTimes, firstAt, lastAt }] of facts) {
      const { actions } = readScript(Deno.readFileSync(`${REAL}/${name}`), { name }).script;
      assert.ok(isClean(actions), name);
      assert.equal(actions.length, distinctTimes - (firstAt < 0 ? 1 : 0), name);
      assert.equal(actions.at(-1).at, lastAt, name);
    }
  },
);
