import { type Band, type GraphView, RULER_PX, yOf } from "../../timeline/graph_view.ts";
import type { Editor } from "../editor.ts";
import type { Stretch } from "../media/jobs.ts";
import type { MediaReader } from "../media/media_reader.ts";
import type { TempoGrid } from "../tempo_grid.ts";
import type { LaneBox } from "./lane_layout.ts";
import { PALETTE } from "./palette.ts";

const WAVE_COLUMN_PX = 2;
/** Lines of the tempo grid that are closer than this would hide the actions. */
const CLOSEST_LINES_PX = 6;
/** Quiet sound is not blown up beyond this level's being the full height. */
const QUIETEST_SCALE = 32;

/** What lies behind the active lane's actions: guides, the sound, the beats and the selection. */
export function paintBackdrop(view: GraphView, editor: Editor, { outer, band }: LaneBox): void {
  const { context, width } = view;
  const { transport, checker } = editor;
  fillStretch(view, { startMs: 0, endMs: transport.lengthMs.value }, outer, PALETTE.lane);
  if (transport.reader) paintWaveform(view, transport.reader, band);
  context.fillStyle = PALETTE.guide;
  for (const pos of [0, 25, 50, 75, 100]) context.fillRect(0, Math.round(yOf(band, pos)), width, 1);
  paintBeats(view, editor.tempo, outer);

  const finding = checker.current.value;
  if (finding) fillStretch(view, finding, outer, PALETTE.currentFinding);
  const { selection } = editor.dragged.value ?? editor.lane.value;
  if (selection.length > 1) {
    fillStretch(
      view,
      { startMs: selection[0], endMs: selection.at(-1)! },
      outer,
      PALETTE.selection,
    );
  }
}

/** The findings along the bottom, and the loop and the bookmarks along the top. */
export function paintMarks(view: GraphView, editor: Editor): void {
  const { context, height } = view;
  for (const finding of editor.checker.findings.value) {
    fillStretch(view, finding, { top: height - RULER_PX - 3, height: 3 }, PALETTE.finding);
  }
  const loop = editor.transport.loop.value;
  if (loop) {
    fillStretch(view, loop, { top: RULER_PX - 3, height: 3 }, PALETTE.loop);
    for (const atMs of [loop.startMs, loop.endMs]) {
      context.fillRect(view.xOf(atMs), RULER_PX, 1, height - 2 * RULER_PX);
    }
  }
  context.fillStyle = PALETTE.selected;
  for (const { name, atMs } of editor.markers.value.bookmarks) {
    const x = view.xOf(atMs);
    if (x > -view.width && x < view.width) context.fillText(`▼ ${name}`, x - 5, 14);
  }
}

function fillStretch(
  view: GraphView,
  { startMs, endMs }: Stretch,
  band: Band,
  color: string,
): void {
  const left = Math.max(-10, view.xOf(startMs));
  const right = Math.min(view.width, view.xOf(endMs));
  view.context.fillStyle = color;
  if (right >= left) view.context.fillRect(left, band.top, Math.max(2, right - left), band.height);
}

function paintWaveform(view: GraphView, reader: MediaReader, band: Band): void {
  const { context, leftMs, spanMs } = view;
  const columnMs = WAVE_COLUMN_PX * spanMs / view.width;
  const scale = band.height / Math.max(QUIETEST_SCALE, reader.loudest);
  const middle = yOf(band, 50);
  reader.focusOn(leftMs + spanMs / 2);
  context.fillStyle = PALETTE.wave;
  // Columns are fixed in time, so that the shape does not shimmer as it scrolls.
  const first = Math.max(0, Math.floor(leftMs / columnMs));
  for (let column = first; column * columnMs < leftMs + spanMs; column++) {
    const startMs = column * columnMs;
    const tall = scale * reader.peakBetween(startMs, startMs + columnMs);
    if (tall) {
      context.fillRect(Math.round(view.xOf(startMs)), middle - tall / 2, WAVE_COLUMN_PX, tall);
    }
  }
}

function paintBeats(view: GraphView, tempoGrid: TempoGrid, band: Band): void {
  if (!tempoGrid.isOn.value) return;
  const { context, leftMs, spanMs } = view;
  const { offsetMs } = tempoGrid.tempo.value;
  const perBeat = tempoGrid.linesPerBeat.value;
  const lineMs = tempoGrid.beatMs.value / perBeat;
  const linePx = lineMs * view.width / spanMs;
  if (linePx * perBeat < CLOSEST_LINES_PX) return;
  const first = Math.ceil((Math.max(0, leftMs) - offsetMs) / lineMs);
  for (let line = first; offsetMs + line * lineMs < leftMs + spanMs; line++) {
    const isBeat = line % perBeat === 0;
    if (!isBeat && linePx < CLOSEST_LINES_PX) continue;
    context.fillStyle = isBeat ? PALETTE.beat : PALETTE.subdivision;
    context.fillRect(Math.round(view.xOf(offsetMs + line * lineMs)), band.top, 1, band.height);
  }
}
