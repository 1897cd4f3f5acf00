import assert from "node:assert/strict";
import * as fc from "fast-check";
import { addAction, addTake } from "../../../lib/script/editing/add.ts";
import { applyStep, SELECTION_STEPS } from "../../../lib/script/editing/apply_step.ts";
import { addAxis, withActions } from "../../../lib/script/editing/axes.ts";
import {
  commit,
  redo,
  startHistory,
  undo,
  UNDO_BYTES,
} from "../../../lib/script/editing/history.ts";
import { onTarget, selectedActions, timesOf } from "../../../lib/script/editing/lane.ts";
import * as markers from "../../../lib/script/editing/markers.ts";
import * as move from "../../../lib/script/editing/move.ts";
import { nextStroke, paste, startingAt } from "../../../lib/script/editing/paste.ts";
import { isolate, removeSelected } from "../../../lib/script/editing/remove.ts";
import { selectBox, selectPart, toggleSelected } from "../../../lib/script/editing/select.ts";
import { allActions } from "../../../lib/script/model/axes.ts";
import { InputError } from "../../../lib/script/model/input_error.ts";
import { anyActions, deepFreeze, isClean, RUNS, zigzag } from "../../support/scripts.ts";

/** Each takes a lane, a time and a number from 0 to 100. */
const LANE_EDITS = [
  (lane, at, pos) => addAction(lane, { at, pos }, 16),
  (lane, at, pos) => addTake(lane, [{ at, pos }, { at: at + 9.5, pos: 140 }, { at, pos: 1 }]),
  (lane, at) => onTarget(lane, at, removeSelected),
  (lane, at) => onTarget(lane, at, move.invertSelected),
  (lane, at) => onTarget(lane, at, move.equalize),
  (lane, at, n) => onTarget(lane, at, (target) => move.movePosition(target, n - 50)),
  (lane, at, n) => onTarget(lane, at, (target) => move.moveInTime(target, 20 * (n - 50), n + 1)),
  isolate,
  (lane, at) => paste(lane, startingAt(selectedActions(lane), at)),
  (lane, at) => paste(lane, nextStroke(lane.actions, at, 16)),
  (lane, at, n) => selectBox(lane, { startMs: at, endMs: at + 200 * n }),
  (lane, at, low) => selectBox(lane, { startMs: 0, endMs: at, low }, lane.selection),
  (lane, _at, n) => toggleSelected(lane, lane.actions[n % lane.actions.length]?.at ?? 0),
  (lane, _at, n) => selectPart(lane, ["top", "bottom", "middle"][n % 3]),
  (lane, _at, n) => applyStep(lane, SELECTION_STEPS[n % SELECTION_STEPS.length].name),
];

const SCRIPT_EDITS = [
  (script, at, n) => markers.addChapter(script, at, at + 100 * n),
  (script) => markers.changeChapter(script, 0),
  markers.addBookmark,
  (script) => markers.changeBookmark(script, 0),
  (script, at) => markers.withMetadata(script, { title: String(at) }),
  (script, _at, n) => addAxis(script, ["twist", "roll", "pitch"][n % 3]),
];

const onLane = (edit) => (state, at, n) => {
  const actions = allActions(state.script)[state.axis];
  const lane = edit({ actions, selection: state.selection }, at, n);
  const script = withActions(state.script, state.axis, lane.actions);
  return { ...state, script, selection: lane.selection };
};

const EDITS = [
  ...LANE_EDITS.map(onLane),
  ...SCRIPT_EDITS.map((edit) => (state, ...rest) => ({
    ...state,
    script: edit(state.script, ...rest),
  })),
  (state, _at, n) => ({ ...state, axis: n % allActions(state.script).length, selection: [] }),
];

const anyScript = fc.tuple(anyActions(), anyActions()).map(([main, twist]) => ({
  actions: main.map((action, i) => i % 7 ? action : { ...action, type: "own" }),
  channels: { twist: { actions: twist, note: "kept" } },
  metadata: { custom: [1] },
  unknown: true,
}));

const anyMoves = fc.array(
  fc.tuple(fc.nat(EDITS.length + 3), fc.nat(30_000), fc.nat(100)),
  { maxLength: 40, size: "max" },
);

/** The numbers past the table of edits stand for undoing and redoing. */
function play(history, [index, at, n]) {
  if (index >= EDITS.length) return index % 2 ? undo(history) : redo(history);
  try {
    return commit(history, "edit", EDITS[index](deepFreeze(history.present), at, n));
  } catch (error) {
    if (error instanceof InputError) return history;
    throw error;
  }
}

Deno.test("any sequence of edits keeps the script valid, and can be undone and redone", () => {
  fc.assert(
    fc.property(anyScript, anyMoves, (start, moves) => {
      let history = startHistory(start);
      const versions = new Map([[0, start]]);
      for (const move of moves) {
        history = play(history, move);
        const { script, axis, selection } = history.present;
        assert.ok(allActions(script).every(isClean));
        const times = timesOf(allActions(script)[axis]);
        assert.deepEqual(selection, times.filter((at) => selection.includes(at)));
        assert.deepEqual(script, versions.get(history.version) ?? script);
        versions.set(history.version, script);
      }
      const end = history.present.script;
      const steps = history.past.length;
      for (let i = 0; i < steps; i++) history = undo(history);
      assert.deepEqual(history.present.script, start);
      assert.equal(history.version, 0);
      for (let i = 0; i < steps; i++) history = redo(history);
      assert.deepEqual(history.present.script, end);
    }),
    { ...RUNS, numRuns: 200 },
  );
});

Deno.test("a step costs what it changed, and the oldest go when the budget is spent", () => {
  const actions = zigzag(200_000, 100);
  const all = { ...startHistory({ actions }).present, selection: timesOf(actions) };
  let history = commit(startHistory(all.script), "select", all);
  history = commit(history, "invert", onLane(move.invertSelected)(history.present));
  const [large] = history.past;
  assert.equal(Math.round(large.bytes / 100_000), 10);

  const ends = { ...history.present, selection: [0, actions.at(-1).at] };
  const small = commit({ ...history, present: ends }, "invert", onLane(move.invertSelected)(ends));
  assert.ok(small.past[1].bytes < 2000);

  const full = { ...history, past: Array(100).fill(large) };
  const { past } = commit(full, "last", onLane(move.invertSelected)(full.present));
  assert.equal(past.length, Math.floor(UNDO_BYTES / large.bytes));
  assert.equal(past.at(-1).label, "last");
});
