import { axisNames } from "../../../script/editing/axes.ts";
import { indexFrom, type Lane, nearestIndex } from "../../../script/editing/lane.ts";
import { allActions } from "../../../script/model/axes.ts";
import { indexAt } from "../../../script/model/position.ts";
import { type Band, type GraphView, yOf } from "../../timeline/graph_view.ts";
import { paintMoves } from "../../timeline/paint_moves.ts";
import type { Editor } from "../editor.ts";
import { type LaneBox, layOutLanes } from "./lane_layout.ts";
import { paintBackdrop, paintMarks } from "./paint_backdrop.ts";
import { PALETTE } from "./palette.ts";

/** With less room than this for each, in pixels, only the selected actions get a dot. */
const DOT_ROOM_PX = 4;

/** Paints the editor's part of the action graph. The work follows what is in view. */
export function paintLanes(view: GraphView, editor: Editor): void {
  const { context } = view;
  const script = editor.script.value;
  const active = editor.axis.value;
  const names = axisNames(script);
  const boxes = layOutLanes(view.height, names.length, active);
  const { band } = boxes[active];
  paintBackdrop(view, editor, boxes[active]);

  allActions(script).forEach((actions, axis) => {
    if (axis === active) return;
    context.globalAlpha = 0.7;
    paintMoves(view, actions, boxes[axis].band, 1.25);
    context.globalAlpha = 1;
  });

  const lane = editor.dragged.value ?? editor.lane.value;
  const proposed = editor.proposed.value;
  context.globalAlpha = proposed ? 0.3 : 1;
  paintMoves(view, lane.actions, band, 2);
  paintDots(view, lane, band);
  context.globalAlpha = 1;
  if (proposed) paintMoves(view, proposed, band, 2.5);
  else if (!lane.selection.length) paintTarget(view, editor, lane, band);

  if (names.length > 1) names.forEach((name, i) => paintName(view, name, boxes[i], i === active));
  paintMarks(view, editor);
}

function paintDots(view: GraphView, { actions, selection }: Lane, band: Band): void {
  const { context } = view;
  const first = indexFrom(actions, view.leftMs);
  const end = indexAt(actions, view.leftMs + view.spanMs) + 1;
  const hasRoom = (end - first) * DOT_ROOM_PX <= view.width;
  let nextSelected = firstFrom(selection, view.leftMs);
  for (let i = first; i < end; i++) {
    const { at, pos } = actions[i];
    const isSelected = selection[nextSelected] === at;
    if (isSelected) nextSelected++;
    context.fillStyle = isSelected ? PALETTE.selected : PALETTE.dot;
    if (hasRoom) {
      context.beginPath();
      context.arc(view.xOf(at), yOf(band, pos), isSelected ? 5 : 3, 0, 2 * Math.PI);
      context.fill();
    } else if (isSelected) context.fillRect(view.xOf(at) - 1.5, yOf(band, pos) - 1.5, 3, 3);
  }
}

/** Rings the action that a command would change. */
function paintTarget(view: GraphView, editor: Editor, { actions }: Lane, band: Band): void {
  const target = actions[nearestIndex(actions, editor.transport.playhead.timeMs)];
  if (!target || editor.transport.media.wantsToPlay) return;
  const { context } = view;
  context.beginPath();
  context.arc(view.xOf(target.at), yOf(band, target.pos), 7, 0, 2 * Math.PI);
  context.strokeStyle = PALETTE.selected;
  context.lineWidth = 1.5;
  context.stroke();
}

function paintName(
  { context, width }: GraphView,
  name: string,
  box: LaneBox,
  isActive: boolean,
): void {
  const { top } = box.outer;
  context.fillStyle = PALETTE.guide;
  context.fillRect(0, Math.round(top), width, 1);
  context.fillStyle = PALETTE.background;
  context.fillRect(0, top + 1, context.measureText(name).width + 12, 16);
  context.fillStyle = isActive ? PALETTE.dot : PALETTE.label;
  context.fillText(name, 6, top + 13);
}

/** The index of the first of the ordered `times` that is not before `timeMs`. */
function firstFrom(times: readonly number[], timeMs: number): number {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] < timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}
