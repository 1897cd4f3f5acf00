import assert from "node:assert/strict";
import * as fc from "fast-check";
import { findFaults } from "../../../lib/script/checks/find_faults.ts";
import { readScript } from "../../../lib/script/formats/read_script.ts";
import { applyRecipe, parseRecipe } from "../../../lib/script/steps/recipe.ts";
import { startApp } from "../../support/app.ts";
import { cli } from "../../support/cli.ts";
import { writeFiles } from "../../support/folders.ts";
import { actions, anyActions, REAL, RUNS, scriptFile, zigzag } from "../../support/scripts.ts";

const HANDY = { device: "handy" };
const found = (list, settings = HANDY) =>
  findFaults(list, settings).map(({ kind, startMs, endMs }) => `${kind} ${startMs}-${endMs}`);
const between = (low, high, count, stepMs) =>
  zigzag(count, stepMs).map(({ at, pos }) => ({ at, pos: pos ? high : low }));

Deno.test("plain strokes, holds and a finely sampled wave have no faults", () => {
  const wave = Array.from(
    { length: 4000 },
    (_, i) => ({ at: Math.round(i * 1000 / 60), pos: Math.round(50 + 45 * Math.sin(i / 20)) }),
  );
  for (const list of [[], actions("0:50"), zigzag(200), actions("0:10 60000:10"), wave]) {
    assert.deepEqual(found(list), []);
  }
});

Deno.test("each check finds its fault, and nothing just short of it", () => {
  for (
    const [faulty, fine, expected] of [
      [actions("0:0 231:100"), actions("0:0 232:100"), "too-fast 0-231"],
      [actions("0:0 15:1"), actions("0:0 16:1"), "too-close 0-15"],
      [between(50, 54, 8, 100), between(50, 55, 8, 100), "jitter 0-700"],
      [actions("0:0 15000:20"), actions("0:0 15000:19"), "crawl 0-15000"],
      [between(40, 60, 31, 500), between(40, 61, 31, 500), "shallow 0-15000"],
      [between(0, 40, 61, 500), between(0, 41, 61, 500), "off-centre 0-30000"],
      [between(60, 100, 61, 500), between(60, 100, 60, 500), "off-centre 0-30000"],
    ]
  ) {
    assert.deepEqual(found(faulty), [expected]);
    assert.deepEqual(found(fine), []);
  }
  assert.deepEqual(found(zigzag(11), { ...HANDY, videoMs: 3200 }), ["outlasts-video 3000-5000"]);
  assert.deepEqual(found(zigzag(11), { ...HANDY, videoMs: 4000 }), []);
});

Deno.test("neighbouring hits merge, and far ones do not", () => {
  const list = actions("0:0 100:100 1000:0 1100:100 20000:100 20200:0");
  assert.deepEqual(found(list), ["too-fast 0-1100", "too-fast 20000-20200"]);
  assert.equal(
    findFaults(list, HANDY)[0].message,
    "2 moves at up to 1,000 units/s; The Handy reaches 432.",
  );
});

Deno.test("of more than ten passages that are too fast, the nearest merge", () => {
  const starts = [0, 20, 40, 47, 70, 90, 110, 130, 138, 160, 180, 200].map((s) => 1000 * s);
  const list = starts.flatMap((at) => actions(`${at}:0 ${at + 100}:100 ${at + 900}:0`));
  const findings = found(list);
  assert.equal(findings.length, 10);
  assert.deepEqual([findings[2], findings[6]], ["too-fast 40000-47100", "too-fast 130000-138100"]);
  assert.match(findFaults(list, HANDY)[2].message, /^2 moves/);
});

Deno.test("each device has its own limit, and limiting to it leaves nothing too fast", () => {
  const limits = { handy: 432, "handy-1": 364, "handy-2": 320, "handy-2-pro": 360, launch: 377 };
  for (const [device, speed] of Object.entries(limits)) {
    const isFast = (list) => findFaults(list, { device }).some(({ kind }) => kind === "too-fast");
    assert.equal(isFast(actions(`0:0 ${Math.ceil(100_000 / speed)}:100`)), false);
    assert.equal(isFast(actions(`0:0 ${Math.floor(100_000 / speed)}:100`)), true);
    const recipe = parseRecipe([`limit:device=${device}`]);
    fc.assert(
      fc.property(anyActions(1), (list) => !isFast(applyRecipe({ actions: list }, recipe).actions)),
      { ...RUNS, numRuns: 100 },
    );
  }
});

Deno.test("the API and the command give the same findings", async () => {
  const script = { actions: actions("0:0 300:100 5000:0") };
  const findings = [{
    kind: "too-fast",
    startMs: 0,
    endMs: 300,
    message: "1 move at up to 334 units/s; Handy 2 reaches 320.",
  }];
  await using app = await startApp();
  const inspect = (query) => app.post(`/api/inspect?${query}`, scriptFile("a.funscript", script));
  assert.deepEqual((await inspect("device=handy-2")).json.findings, findings);
  assert.deepEqual((await inspect("")).json.findings, []);
  assert.equal((await inspect("videoLength=0:02")).json.findings[0].kind, "outlasts-video");
  const refused = await inspect("device=handy-3");
  assert.equal(refused.status, 400);
  assert.match(refused.json.error.message, /one of handy, handy-1, handy-2, handy-2-pro, launch/);

  const folder = Deno.makeTempDirSync();
  try {
    writeFiles(folder, { "a.funscript": script });
    const run = (...flags) => cli(folder, ["check", "a.funscript", "--device=handy-2", ...flags]);
    assert.deepEqual(JSON.parse((await run("--json")).out).findings, findings);
    const { out, code } = await run();
    assert.equal(out, `a.funscript: too fast (1)\n  0:00-0:00  Too fast. ${findings[0].message}\n`);
    assert.equal(code, 0);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("a public script has few findings", { ignore: !REAL }, () => {
  const names = [...Deno.readDirSync(REAL)].map(({ name }) => name);
  for (const name of names.filter((name) => name.endsWith(".funscript"))) {
    const { script } = readScript(Deno.readFileSync(`${REAL}/${name}`));
    for (const device of ["handy", "handy-2"]) {
      const { length } = findFaults(script.actions, { device });
      assert.ok(length <= 15, `${name} has ${length} findings for ${device}`);
    }
  }
});
