// What the commands that change a script do. Each takes the playhead and the grid from the editor.
import type { Finding } from "../../../script/checks/find_faults.ts";
import { addAction, alternate } from "../../../script/editing/add.ts";
import { nearestLine, stepAlong } from "../../../script/editing/grid.ts";
import {
  type Lane,
  nearestIndex,
  onTarget,
  selectedActions,
} from "../../../script/editing/lane.ts";
import { addChapter } from "../../../script/editing/markers.ts";
import { findMend } from "../../../script/editing/mend.ts";
import { moveInTime, roomInTime } from "../../../script/editing/move.ts";
import { nextStroke, paste, startingAt } from "../../../script/editing/paste.ts";
import { removeSelected } from "../../../script/editing/remove.ts";
import type { Action } from "../../../script/model/types.ts";
import type { Editor } from "../editor.ts";

/** A moved action keeps this far from its neighbours: one frame at 120 frames a second. */
export const CLOSEST_GAP_MS = 8;

/** An action less than half way to the frame before or after `timeMs` counts as being there. */
function reachAt({ transport: { frames } }: Editor, timeMs: number): number {
  const startMs = frames.floor(timeMs);
  const previousMs = startMs ? startMs - frames.floor(startMs - 1) : Infinity;
  return Math.min(50, (Math.min(previousMs, frames.next(timeMs) - startMs) - 1) / 2);
}

/** Changes the selection or, with none, the action nearest to the playhead. */
export function editTarget(editor: Editor, label: string, change: (lane: Lane) => Lane): void {
  editor.editLane(label, (lane) => onTarget(lane, editor.transport.frameMs(), change));
}

export function addAt(editor: Editor, action: Action): void {
  editor.editLane("add", (lane) => addAction(lane, action, reachAt(editor, action.at)));
}

/** While playing with the tempo grid on, the action goes to the nearest line. */
export function addAtPlayhead(editor: Editor, pos: number): void {
  const { transport, tempo } = editor;
  const grid = transport.media.wantsToPlay && tempo.grid.value;
  const at = grid ? nearestLine(grid, transport.playhead.timeMs) : transport.frameMs();
  const { actions } = editor.lane.value;
  const plain = { at, pos };
  addAt(editor, editor.alternates.value ? alternate(actions, plain, reachAt(editor, at)) : plain);
}

/** Moves the target to the next line of the grid, or the previous one. */
export function shiftInTime(editor: Editor, direction: 1 | -1, playheadFollows = false): void {
  let movedToMs: number | undefined;
  editTarget(editor, "move", (lane) => {
    const [fromMs] = lane.selection;
    const byMs = stepAlong(editor.grid, fromMs, direction) - fromMs;
    const { earliestMs, latestMs } = roomInTime(lane, CLOSEST_GAP_MS);
    // A part of a step would leave it between two frames.
    if (byMs < earliestMs || byMs > latestMs) return lane;
    movedToMs = fromMs + byMs;
    return moveInTime(lane, byMs);
  });
  if (playheadFollows && movedToMs !== undefined) editor.goTo(movedToMs);
}

export function bringToPlayhead(editor: Editor): void {
  const at = editor.transport.frameMs();
  editor.editLane("move", ({ actions }) => {
    const nearest = actions[nearestIndex(actions, at)];
    if (!nearest) return { actions, selection: [] };
    return { ...moveInTime({ actions, selection: [nearest.at] }, at - nearest.at), selection: [] };
  });
}

export function copy(editor: Editor): void {
  onTarget(editor.lane.value, editor.transport.frameMs(), (lane) => {
    editor.clipboard.value = selectedActions(lane);
    return lane;
  });
}

export function cut(editor: Editor): void {
  copy(editor);
  editTarget(editor, "cut", removeSelected);
}

export function pasteAtPlayhead(editor: Editor): void {
  putAndFollow(editor, "paste", startingAt(editor.clipboard.value, editor.transport.frameMs()));
}

export function repeatStroke(editor: Editor): void {
  const at = editor.transport.frameMs();
  const stroke = nextStroke(editor.lane.value.actions, at, reachAt(editor, at));
  putAndFollow(editor, "repeat stroke", stroke);
}

/** The playhead goes to the end of what was put in, so that the same key goes on from there. */
function putAndFollow(editor: Editor, label: string, actions: readonly Action[]): void {
  if (!actions.length) return;
  editor.editLane(label, (lane) => paste(lane, actions));
  editor.goTo(actions.at(-1)!.at);
}

/** A chapter over the selection, or from the playhead to the next chapter or the end. */
export function startChapter(editor: Editor): void {
  const { selection } = editor.lane.value;
  const { transport } = editor;
  const [startMs, endMs] = selection.length > 1
    ? [selection[0], selection.at(-1)!]
    : [transport.frameMs(), Math.round(transport.lengthMs.value)];
  editor.editScript("add chapter", (script) => addChapter(script, startMs, endMs));
}

export function mend(editor: Editor, finding: Finding): void {
  const found = findMend(editor.script.value.actions, finding, editor.checker.settings.value);
  if (!found) throw new Error("No step mends this passage. Edit it by hand.");
  editor.activate(0);
  editor.editLane("mend", () => found.lane);
  editor.settled.value = editor.script.value;
}
