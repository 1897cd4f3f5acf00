import assert from "node:assert/strict";
import { findFaults } from "../../../lib/script/checks/find_faults.ts";
import { addAction, addTake, alternate } from "../../../lib/script/editing/add.ts";
import { applyStep, SELECTION_STEPS } from "../../../lib/script/editing/apply_step.ts";
import { evenGrid, nearestLine, stepAlong, tempoOfTaps } from "../../../lib/script/editing/grid.ts";
import { onTarget } from "../../../lib/script/editing/lane.ts";
import { addBookmark, addChapter, changeChapter } from "../../../lib/script/editing/markers.ts";
import { findMend } from "../../../lib/script/editing/mend.ts";
import {
  equalize,
  invertSelected,
  moveInTime,
  movePosition,
} from "../../../lib/script/editing/move.ts";
import { nextStroke, paste, startingAt } from "../../../lib/script/editing/paste.ts";
import { isolate, removeSelected } from "../../../lib/script/editing/remove.ts";
import { selectBox, selectPart, toggleSelected } from "../../../lib/script/editing/select.ts";
import { readScript } from "../../../lib/script/formats/read_script.ts";
import { getChapters } from "../../../lib/script/model/chapters.ts";
import { actions, pairs, REAL, zigzag } from "../../support/scripts.ts";

/** `"0:0 *500:100"` as a lane in which the starred actions are selected. */
function lane(text) {
  const selection = [...text.matchAll(/\*(\d+)/g)].map(([, at]) => Number(at));
  return { actions: actions(text.replaceAll("*", "")), selection };
}

function shown({ actions, selection }) {
  return actions.map(({ at, pos }) => `${selection.includes(at) ? "*" : ""}${at}:${pos}`).join(" ");
}

const gives = (before, edit, after) => assert.equal(shown(edit(lane(before))), after);

Deno.test("adding replaces an action within reach, and leaves the next frame's alone", () => {
  gives("0:0 110:5", (l) => addAction(l, { at: 100, pos: 90 }, 16), "0:0 100:90");
  gives("67:0 133:5", (l) => addAction(l, { at: 100, pos: 90 }, 16), "67:0 100:90 133:5");
  gives("", (l) => addAction(l, { at: 0, pos: 0 }), "0:0");
  assert.throws(() => addAction(lane(""), { at: 86_400_001, pos: 0 }), /24 hours/);
});

Deno.test("alternating crosses the middle from the action before", () => {
  const after = (text, pos) => alternate(actions(text), { at: 500, pos }, 16).pos;
  assert.deepEqual([after("", 90), after("0:90", 90), after("0:10", 90)], [90, 10, 90]);
  assert.equal(after("0:10 495:90", 90), 90);
});

Deno.test("a take is simplified, and replaces what was in its time", () => {
  const samples = Array.from({ length: 21 }, (_, i) => ({
    at: 1000 + 20 * i,
    pos: 100 - 10 * Math.abs(i - 10),
  }));
  gives("0:0 1100:7 2000:0", (l) => addTake(l, samples), "0:0 *1000:0 *1200:100 *1400:0 2000:0");
});

Deno.test("without a selection, an edit takes the nearest action and selects nothing", () => {
  gives("0:0 500:80", (l) => onTarget(l, 300, invertSelected), "0:0 500:20");
  gives("*0:0 500:80", (l) => onTarget(l, 300, invertSelected), "*0:100 500:80");
  gives("0:0 500:80", (l) => onTarget(l, 200, removeSelected), "500:80");
  gives("", (l) => onTarget(l, 200, removeSelected), "");
});

Deno.test("moving stops at the ends, and short of the neighbours", () => {
  gives("*0:98 *100:50", (l) => movePosition(l, 5), "*0:100 *100:55");
  gives("0:0 *100:1 *200:2 400:3", (l) => moveInTime(l, 999, 33), "0:0 *267:1 *367:2 400:3");
  gives("*100:1 110:2", (l) => moveInTime(l, 33, 33), "*100:1 110:2");
  gives("*100:1 200:2 *300:3", (l) => moveInTime(l, -500), "*1:1 200:2 *201:3");
});

Deno.test("equalizing spaces a selection, and centres a single action", () => {
  gives("*0:0 *10:1 *20:2 *300:3", equalize, "*0:0 *100:1 *200:2 *300:3");
  gives("0:0 *10:1 300:3", equalize, "0:0 *150:1 300:3");
  gives("*0:0 300:3", equalize, "*0:0 300:3");
});

Deno.test("isolating removes the two neighbours", () => {
  gives("0:0 100:1 200:2 300:3 400:4", (l) => isolate(l, 210), "0:0 200:2 400:4");
  gives("0:0 100:1 200:2", (l) => isolate(l, 0), "0:0 200:2");
});

Deno.test("pasting clears its span", () => {
  const copied = actions("100:10 300:30");
  gives("0:0 200:2 600:6", (l) => paste(l, copied), "0:0 100:10 300:30 600:6");
  gives("0:0 600:6", (l) => paste(l, startingAt(copied, 500)), "0:0 500:10 700:30");
});

Deno.test("repeating a stroke continues the pattern", () => {
  const list = actions("0:0 100:60 300:100 700:0");
  assert.equal(pairs(nextStroke(list, 705, 16)), "800:60 1000:100");
  assert.equal(pairs(nextStroke(list, 900, 16)), "900:0 1000:60 1200:100");
  assert.equal(pairs(nextStroke(actions("0:0 100:100"), 100)), "");
});

Deno.test("selecting by box, by toggle and by part of a stroke", () => {
  const box = { startMs: 1, endMs: 3, low: 50 };
  gives("0:90 1:90 2:10 3:50", (l) => selectBox(l, box), "0:90 *1:90 2:10 *3:50");
  gives("*0:0 1:0", (l) => toggleSelected(toggleSelected(l, 1), 0), "0:0 *1:0");
  const all = "*0:0 *1:50 *2:90 *3:90 *4:10 *5:70";
  gives(all, (l) => selectPart(l, "top"), "0:0 1:50 *2:90 *3:90 4:10 *5:70");
  gives(all, (l) => selectPart(l, "bottom"), "*0:0 1:50 2:90 3:90 *4:10 5:70");
  gives(all, (l) => selectPart(l, "middle"), "0:0 *1:50 2:90 3:90 4:10 5:70");
});

Deno.test("a step changes the selection alone", () => {
  gives(
    "0:0 *500:60 1000:0 *1500:80",
    (l) => applyStep(l, "remap:min=90"),
    "0:0 *500:90 1000:0 *1500:100",
  );
  gives(
    "*0:0 *100:10 *200:20 300:30 *400:40 *500:50 *600:60",
    (l) => applyStep(l, "simplify"),
    "*0:0 *200:20 300:30 *400:40 *600:60",
  );
  const names = SELECTION_STEPS.map(({ name }) => name).join(" ");
  assert.equal(
    names,
    "halve double limit invert remap extend ease spring fill randomize simplify vibrate",
  );
});

Deno.test("a mend is offered only when it leaves nothing of the finding", () => {
  const settings = { device: "handy" };
  const between = (low, high, count, stepMs) =>
    zigzag(count, stepMs).map(({ at, pos }) => ({ at, pos: pos ? high : low }));
  const mendOf = (list, more = {}) => {
    const [finding] = findFaults(list, { ...settings, ...more });
    const mend = findMend(list, finding, { ...settings, ...more });
    if (mend) assert.deepEqual(findFaults(mend.lane.actions, { ...settings, ...more }), []);
    return mend?.step;
  };
  assert.equal(mendOf(actions("0:0 1000:0 1100:100 2000:100")), "limit:maxSpeed=432");
  assert.equal(mendOf(actions("0:0 500:50 505:51 1000:100")), "simplify:tolerance=1");
  assert.equal(mendOf(between(50, 54, 8, 100)), "simplify:tolerance=4");
  assert.equal(mendOf(actions("0:0 20000:100")), "fill");
  assert.equal(mendOf(between(40, 60, 40, 500)), "extend:amount=10");
  assert.equal(mendOf(between(0, 40, 70, 500)), "remap:min=30,max=70");
  assert.equal(mendOf(zigzag(11), { videoMs: 3200 }), "trim:end=00:00:03.200,rebase=false");
  assert.equal(mendOf(actions("0:50 5:50")), undefined);
});

Deno.test("every passage of a public script that is too fast has a mend", { ignore: !REAL }, () => {
  const settings = { device: "handy-2" };
  for (const name of ["ofs-chapters-bookmarks-91min", "duplicate-times-68min"]) {
    const { actions } = readScript(Deno.readFileSync(`${REAL}/${name}.funscript`)).script;
    const fast = findFaults(actions, settings).filter(({ kind }) => kind === "too-fast");
    assert.ok(fast.length > 5);
    for (const finding of fast) assert.ok(findMend(actions, finding, settings), finding.message);
  }
});

Deno.test("chapters never overlap, and keep keys of their own", () => {
  const chapters = [{ name: "A", startTime: "00:00:10.000", endTime: "00:00:20.000", color: 1 }];
  const script = addChapter(
    addChapter({ actions: [], metadata: { chapters } }, 0, 60_000),
    15_000,
    30_000,
  );
  assert.deepEqual(
    getChapters(script).map(({ startMs, endMs }) => [startMs, endMs]),
    [[0, 10_000], [10_000, 15_000], [15_000, 30_000]],
  );
  assert.equal(script.metadata.chapters[1].color, 1);
  assert.throws(
    () => changeChapter(script, 0, { endTime: "00:00:11.000" }),
    /overlap the chapter "A"/,
  );
  assert.throws(() => changeChapter(script, 1, { endTime: "00:00:09.000" }), /end after it starts/);
  assert.throws(() => addBookmark(addBookmark(script, 5), 5), /already here/);
});

Deno.test("a grid does not drift, and taps give their tempo", () => {
  const grid = evenGrid(1001 / 30);
  assert.equal(stepAlong(grid, 0, 30_000), 1_001_000);
  assert.equal(stepAlong(grid, 1_001_000, -30_001), 0);
  assert.deepEqual([nearestLine(grid, 49), nearestLine(grid, 51)], [33, 67]);
  assert.deepEqual(tempoOfTaps([1010, 1490, 1990, 2510]), { bpm: 120, offsetMs: 1000 });
  assert.equal(tempoOfTaps([1000]), undefined);
});

Deno.test("an edit that changes nothing gives the same actions, and so no step to undo", () => {
  const lane = { actions: actions("0:0 1000:100 2000:0"), selection: [0, 1000, 2000] };
  assert.equal(equalize(lane).actions, lane.actions);
  assert.equal(applyStep(lane, "limit").actions, lane.actions);
});
