// What the commands that move the playhead do.
import type { Finding } from "../../../script/checks/find_faults.ts";
import { stepAlong } from "../../../script/editing/grid.ts";
import { selectBox } from "../../../script/editing/select.ts";
import { allActions } from "../../../script/model/axes.ts";
import { indexAt } from "../../../script/model/position.ts";
import type { Action } from "../../../script/model/types.ts";
import type { Editor } from "../editor.ts";

/** Without a selection, a loop goes this far to either side of the playhead. */
const LOOP_REACH_MS = 2000;

/** Pauses, and goes some frames or lines of the tempo grid on or back. */
export function step(editor: Editor, steps: number): void {
  const { transport, tempo, grid } = editor;
  if (transport.media.wantsToPlay) transport.media.pause();
  const timeMs = transport.frameMs();
  // From the middle of a frame, going back to its start would not change the picture.
  const fromMs = tempo.isOn.value ? timeMs : grid.floor(timeMs);
  const lastMs = Math.max(fromMs, grid.floor(Math.round(transport.lengthMs.value) - 2));
  editor.goTo(Math.min(stepAlong(grid, fromMs, steps), lastMs));
}

export function goToAction(editor: Editor, direction: 1 | -1, onAnyAxis = false): void {
  const timeMs = editor.transport.frameMs();
  const neighbourIn = (actions: readonly Action[]): Action | undefined =>
    direction > 0 ? actions[indexAt(actions, timeMs) + 1] : actions[indexAt(actions, timeMs - 1)];
  const axes = onAnyAxis ? allActions(editor.script.value) : [editor.lane.value.actions];
  const times = axes.flatMap((actions) => neighbourIn(actions)?.at ?? []);
  if (times.length) editor.goTo(direction > 0 ? Math.min(...times) : Math.max(...times));
}

/** Goes to the start of a finding, and selects its actions. */
export function visitFinding(editor: Editor, finding: Finding | undefined): void {
  if (!finding) return;
  editor.checker.visited.value = finding;
  editor.activate(0);
  editor.select((lane) => selectBox(lane, finding));
  editor.goTo(finding.startMs);
}

export function goToFinding(editor: Editor, direction: 1 | -1): void {
  visitFinding(editor, editor.checker.neighbour(editor.transport.frameMs(), direction));
}

/** Loops the selection, or the seconds around the playhead; or ends the loop. */
export function toggleLoop({ transport, lane }: Editor): void {
  const { selection } = lane.value;
  const timeMs = transport.frameMs();
  if (transport.loop.value) transport.loop.value = undefined;
  else if (selection.length > 1) {
    transport.setLoop({ startMs: selection[0], endMs: selection.at(-1)! });
  } else transport.setLoop({ startMs: timeMs - LOOP_REACH_MS, endMs: timeMs + LOOP_REACH_MS });
}

export function zoom({ timeline }: Editor, factor: number): void {
  timeline.zoom(timeline.playheadX, factor, performance.now());
}

export function tapTempo({ tempo, transport: { media } }: Editor): void {
  const isPlaying = media.state === "playing";
  tempo.tap(isPlaying ? media.timeMs() : performance.now(), isPlaying);
}
