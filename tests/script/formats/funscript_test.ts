import assert from "node:assert/strict";
import { funscript } from "../../../lib/script/formats/funscript.ts";
import { groupScripts } from "../../../lib/script/files/pairing/group_scripts.ts";
import { readSiblings } from "../../../lib/script/files/sibling_axes.ts";
import { getFunscriptFromString, readScript } from "../../../lib/mod.ts";
import { actions, pairs } from "../../support/scripts.ts";

const read = (json) => readScript(JSON.stringify(json));
const MAIN = actions("0:0 500:100");
const TWIST = actions("0:50 700:70");

Deno.test("each kind of repair gives one counted warning", () => {
  const { script, warnings } = read({
    actions: [...actions("-5:1 -4:1 300:120 100:1.5 100:9 90000000:5"), null, { at: 7 }, {
      at: "",
      pos: true,
    }],
  });
  assert.equal(pairs(script.actions), "100:2 300:100");
  assert.deepEqual(warnings, [
    "Skipped 3 entries without a numeric time and position.",
    "Dropped 2 actions with a negative time.",
    "Dropped 1 action past 24 hours.",
    "Rounded 1 action to whole numbers.",
    "Clamped 1 position to the range 0-100.",
    "Sorted by time: found 1 action out of order.",
    "Dropped 1 action with a duplicate time; the first was kept.",
  ]);
  assert.deepEqual(read({ actions: MAIN }).warnings, []);
});

Deno.test("inverted is applied once, however often the script is saved and read", () => {
  const once = read({ inverted: true, range: 40, actions: actions("0:10 500:70") }).script;
  const twice = getFunscriptFromString(funscript.write(once));
  assert.equal(pairs(twice.actions), "0:90 500:30");
  assert.deepEqual([twice.inverted, twice.range], [false, 40]);
});

Deno.test("both multi-axis layouts give the same axes, and are written back as they came", () => {
  const listed = read({ actions: MAIN, axes: [{ id: "R0", actions: TWIST }] }).script;
  const keyed = read({ actions: MAIN, channels: { Twist: { actions: TWIST } } }).script;
  for (const script of [listed, keyed]) {
    assert.deepEqual(script.channels, { twist: { actions: TWIST } });
  }
  assert.deepEqual(JSON.parse(funscript.write(listed)).axes, [{ id: "R0", actions: TWIST }]);
  assert.deepEqual(JSON.parse(funscript.write(keyed)).channels, { twist: { actions: TWIST } });
});

Deno.test("without top-level actions the stroke channel is the main axis, or else the first", () => {
  const { script } = read({ channels: { twist: { actions: TWIST }, stroke: { actions: MAIN } } });
  assert.deepEqual([script.actions, Object.keys(script.channels)], [MAIN, ["twist"]]);
  assert.deepEqual(read({ channels: { twist: { actions: TWIST } } }).script.actions, TWIST);
});

Deno.test("an unreadable extra axis only warns, and any name is just a name", () => {
  const main = JSON.stringify(MAIN);
  const { script, warnings } = readScript(
    `{"actions":${main},"channels":{"roll":{"actions":"x"},"__proto__":{"actions":${main}}}}`,
  );
  assert.deepEqual(Object.keys(script.channels), ["__proto__"]);
  assert.match(warnings.join(), /"roll": Left out/);
});

Deno.test("unknown keys and metadata survive, and duration is written in seconds", () => {
  const chapters = [{ name: "A", startTime: "0:01.5", endTime: "2", color: "red" }, { name: "B" }];
  const { script, warnings } = read({
    actions: MAIN,
    clips: [1],
    metadata: { duration: 900, notes: "n", chapters },
  });
  assert.deepEqual(JSON.parse(funscript.write(script)), {
    version: "1.0",
    clips: [1],
    inverted: false,
    actions: MAIN,
    metadata: {
      duration: 0.9,
      notes: "n",
      chapters: [{ name: "A", startTime: "00:00:01.500", endTime: "00:00:02.000", color: "red" }],
    },
  });
  assert.deepEqual(warnings, ["Skipped 1 chapter without a usable time."]);
});

Deno.test("a real duration of 5400 s is not mistaken for milliseconds", () => {
  const { script } = read({ actions: actions("0:0 5000000:9"), metadata: { duration: 5400 } });
  assert.equal(script.metadata.duration, 5400);
});

Deno.test("metadata of the wrong types is put right", () => {
  const { metadata } =
    read({ actions: MAIN, Metadata: { Title: 7, tags: "a, b", performers: [{}], chapters: null } })
      .script;
  assert.deepEqual([metadata.title, metadata.tags, metadata.performers, metadata.chapters], [
    "7",
    ["a", "b"],
    [],
    [],
  ]);
});

Deno.test("broken JSON gets its line and column", () => {
  assert.throws(
    () => readScript('{\r\n "actions": [\r\n  {"at":0,"pos":1},]\r\n}'),
    /line 3, column 20: did not expect "\]"/,
  );
  assert.throws(
    () => readScript('{"actions":[{"at":0,"po'),
    /line 1, column 24: the file ends too early/,
  );
  assert.throws(() => readScript('{"actions":[]} x'), /column 16/);
});

Deno.test("each limit is a refusal that states it", () => {
  const nested = (depth) =>
    `{"actions":[{"at":0,"pos":0}],"x":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  assert.equal(readScript(nested(64)).script.actions.length, 1);
  assert.throws(() => readScript(nested(65)), /64 levels/);
  assert.throws(() => readScript(`{"actions":[${"{},".repeat(1_100_000)}{}]}`), /2,000,000/);
  assert.throws(() => readScript(`{"actions":[${"0,".repeat(500_000)}0]}`), /500,000/);
  assert.throws(() => readScript("1,1\n".repeat(500_001)), /500,000/);
  assert.throws(
    () => readScript(new Uint8Array(16 * 2 ** 20 + 1), { name: "big" }),
    /^InputError: big.*16 MB/,
  );
  const channels = Object.fromEntries(
    Array.from({ length: 32 }, (_, i) => [`a${i}`, { actions: MAIN }]),
  );
  assert.throws(() => read({ actions: MAIN, channels }), /33 axes; the limit is 32/);
  assert.equal(read({ actions: MAIN, note: '\\"' + "[".repeat(99) }).script.actions.length, 2);
});

Deno.test("sibling files join by folder and name, and a lone axis file stands alone", () => {
  const names = ["a/c.R1.funscript", "a/C.FUNSCRIPT", "b/c.twist.funscript", "a/c.v2.funscript"];
  const sets = groupScripts(names.map((name) => ({ name })), assert.fail).map((set) =>
    set.map(({ name }) => name)
  );
  assert.deepEqual(sets, [[names[1], names[0]], [names[2]], [names[3]]]);
});

Deno.test("an unreadable sibling file only warns", () => {
  const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
  const { script, warnings } = readSiblings([
    file("c.funscript", JSON.stringify({ actions: MAIN })),
    file("c.yaw.funscript", JSON.stringify({ actions: TWIST })),
    file("c.roll.funscript", "{"),
  ]);
  assert.deepEqual(script.channels, { twist: { actions: TWIST } });
  assert.match(warnings[0], /Left out the roll axis. c.roll.funscript: .*invalid JSON/);
});
