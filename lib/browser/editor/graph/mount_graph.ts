import { effect } from "@preact/signals";
import { axisNames } from "../../../script/editing/axes.ts";
import type { Box } from "../../../script/editing/select.ts";
import { clamp } from "../../../script/model/clamp.ts";
import { frameLoop } from "../../animation/frame_loop.ts";
import { mountActionGraph } from "../../timeline/action_graph.ts";
import { wheelFactor } from "../../timeline/grab_gestures.ts";
import { type GraphView, yOf } from "../../timeline/graph_view.ts";
import { zoom } from "../commands/moves.ts";
import type { Editor } from "../editor.ts";
import type { Recorder } from "../recorder.ts";
import { layOutLanes } from "./lane_layout.ts";
import { LanePointer } from "./lane_pointer.ts";
import { paintLanes } from "./paint_lanes.ts";
import { PALETTE } from "./palette.ts";

/** The player's action graph, with the editor's lanes in it. Gives a function that ends it. */
export function mountEditorGraph(
  editor: Editor,
  recorder: Recorder,
  canvas: HTMLCanvasElement,
  playhead: HTMLElement,
): () => void {
  const { transport, tempo, checker } = editor;
  const listeners = new AbortController();
  const { signal } = listeners;
  const pointer = new LanePointer(editor, recorder, canvas);
  pointer.listen(signal);
  canvas.addEventListener("wheel", (event) => onWheel(editor, event, canvas.clientWidth), {
    signal,
    passive: false,
  });

  const shown = [
    editor.history,
    editor.dragged,
    editor.proposed,
    transport.loop,
    transport.lengthMs,
    tempo.grid,
    checker.findings,
    checker.current,
  ];
  const endings = [
    () => listeners.abort(),
    effect(() => {
      for (const source of shown) void source.value;
      frameLoop.wake();
    }),
    mountActionGraph(canvas, playhead, {
      timeline: editor.timeline,
      durationMs: () => transport.lengthMs.value,
      isPlaying: () => transport.media.state === "playing",
      chapters: () => editor.markers.value.chapters,
      paint(view) {
        paintLanes(view, editor);
        if (pointer.box) paintBox(view, editor, pointer.box);
        if (pointer.scrollAtEdge()) frameLoop.wake();
      },
    }),
  ];
  return () => endings.forEach((end) => end());
}

/** The wheel zooms about the playhead, and a sideways one moves in time. */
function onWheel(editor: Editor, event: WheelEvent, width: number): void {
  event.preventDefault();
  event.stopImmediatePropagation();
  if (editor.dragged.value) return;
  const { transport, timeline } = editor;
  if (Math.abs(event.deltaX) <= Math.abs(event.deltaY)) zoom(editor, wheelFactor(event));
  else if (!transport.media.wantsToPlay) {
    const timeMs = transport.playhead.timeMs + timeline.spanMs * event.deltaX / width;
    const frameMs = event.deltaX > 0 ? transport.frames.next(timeMs) : timeMs;
    editor.scrubTo(clamp(frameMs, 0, transport.lengthMs.value));
  }
  frameLoop.wake();
}

function paintBox(view: GraphView, editor: Editor, box: Required<Box>): void {
  const axis = editor.axis.value;
  const { band } = layOutLanes(view.height, axisNames(editor.script.value).length, axis)[axis];
  const left = view.xOf(box.startMs);
  const top = yOf(band, box.high);
  view.context.strokeStyle = PALETTE.selected;
  view.context.lineWidth = 1;
  view.context.strokeRect(left, top, view.xOf(box.endMs) - left, yOf(band, box.low) - top);
}
