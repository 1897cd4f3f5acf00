// The things that a press on the active lane can start.
import { nearestLine } from "../../../script/editing/grid.ts";
import { indexFrom, type Lane } from "../../../script/editing/lane.ts";
import { moveInTime, movePosition, roomInTime } from "../../../script/editing/move.ts";
import { type Box, selectBox } from "../../../script/editing/select.ts";
import { clamp } from "../../../script/model/clamp.ts";
import type { Action } from "../../../script/model/types.ts";
import { CLOSEST_GAP_MS } from "../commands/edits.ts";
import type { Editor } from "../editor.ts";

/** Where a pointer is: in pixels from the graph's corner, and in the active lane's own terms. */
export interface Place {
  x: number;
  y: number;
  timeMs: number;
  pos: number;
}

export interface Drag {
  /** The pointer has left the spot where it went down, and is now at `place`. */
  move(place: Place, holdsTime: boolean): void;
  /** It was let go after it had moved. */
  drop(): void;
  /** It was let go where it went down. */
  tap(): void;
  /** Whether the timeline scrolls while the pointer is near an end of it. */
  scrolls?: boolean;
}

/** A drag that strays up or down by less than this many pixels selects a whole span of time. */
const LEVEL_PX = 14;

/** Drags `grabbed`, and with it the selection if it is a part of that. */
export function dragActions(editor: Editor, grabbed: Action, start: Place): Drag {
  const { actions, selection } = editor.lane.value;
  const lane = { actions, selection: selection.includes(grabbed.at) ? selection : [grabbed.at] };
  const { grid } = editor;
  const room = roomInTime(lane, CLOSEST_GAP_MS);
  // Where it meets a neighbour, it stays on the last line before it.
  const earliestMs = Math.min(grabbed.at, grid.next(grabbed.at + room.earliestMs - 1));
  const latestMs = Math.max(grabbed.at, grid.floor(grabbed.at + room.latestMs));
  const shown = partInReach(editor, lane);
  let byMs = 0;
  let units = 0;
  const moved = (from: Lane): Lane => movePosition(moveInTime(from, byMs), units);
  return {
    move(place, holdsTime) {
      const wantedMs = nearestLine(grid, grabbed.at + place.timeMs - start.timeMs);
      // A drag straight up or down leaves an action that is between two frames where it is.
      const keepsTime = holdsTime || Math.abs(place.x - start.x) < 3;
      byMs = keepsTime ? 0 : clamp(wantedMs, earliestMs, latestMs) - grabbed.at;
      units = clamp(Math.round(place.pos - start.pos), -grabbed.pos, 100 - grabbed.pos);
      editor.dragged.value = moved(shown);
    },
    drop: () => editor.editLane("move", () => moved(lane)),
    tap() {
      editor.select(() => ({ actions, selection: [grabbed.at] }));
      goWithinView(editor, grabbed.at);
    },
  };
}

/** Selects a box, or with a level drag a span. `onBox` hears of each shape that it takes. */
export function dragSelection(
  editor: Editor,
  start: Place,
  adds: boolean,
  onBox: (box: Required<Box>) => void,
): Drag {
  const lane = editor.lane.value;
  let selected = lane;
  return {
    scrolls: true,
    move(place) {
      const isLevel = Math.abs(place.y - start.y) < LEVEL_PX;
      const box = {
        startMs: Math.min(start.timeMs, place.timeMs),
        endMs: Math.max(start.timeMs, place.timeMs),
        low: isLevel ? 0 : Math.min(start.pos, place.pos),
        high: isLevel ? 100 : Math.max(start.pos, place.pos),
      };
      selected = selectBox(lane, box, adds ? lane.selection : []);
      editor.dragged.value = selected;
      onBox(box);
    },
    drop: () => editor.select(() => selected),
    tap() {
      if (!adds) editor.select(() => ({ ...lane, selection: [] }));
      goWithinView(editor, nearestLine(editor.grid, start.timeMs));
    },
  };
}

/** Moves the playhead, and not the actions under the pointer. */
function goWithinView({ timeline, transport }: Editor, timeMs: number): void {
  const targetMs = clamp(timeMs, 0, transport.lengthMs.value);
  timeline.keepViewFor(targetMs);
  transport.goTo(targetMs);
}

/** All that a drag can bring into view, so that showing it costs the same in any script. */
function partInReach({ timeline }: Editor, { actions, selection }: Lane): Lane {
  const first = Math.max(0, indexFrom(actions, timeline.timeAt(-2)) - 1);
  const part = actions.slice(first, indexFrom(actions, timeline.timeAt(3)) + 1);
  const isInPart = (timeMs: number): boolean => timeMs >= part[0].at && timeMs <= part.at(-1)!.at;
  return { actions: part, selection: selection.filter(isInPart) };
}
