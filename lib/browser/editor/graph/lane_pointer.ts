import { axisNames } from "../../../script/editing/axes.ts";
import { nearestLine } from "../../../script/editing/grid.ts";
import { actionsBetween } from "../../../script/editing/lane.ts";
import { type Box, toggleSelected } from "../../../script/editing/select.ts";
import { clamp } from "../../../script/model/clamp.ts";
import type { Action } from "../../../script/model/types.ts";
import { frameLoop } from "../../animation/frame_loop.ts";
import { yOf } from "../../timeline/graph_view.ts";
import { addAt } from "../commands/edits.ts";
import type { Editor } from "../editor.ts";
import type { Recorder } from "../recorder.ts";
import { type Drag, dragActions, dragSelection, type Place } from "./drags.ts";
import { type LaneBox, layOutLanes } from "./lane_layout.ts";

/** In pixels: how near a press must be to an action, and how far it may wander and be a tap. */
const MOUSE = { reachPx: 9, slopPx: 3 };
const FINGER = { reachPx: 16, slopPx: 8 };
/** As shares of the width: how near an end a selection scrolls, and how far in each frame. */
const EDGE = { zone: 0.03, step: 0.012 };

interface Press {
  drag: Drag;
  down: PointerEvent;
  latest: PointerEvent;
  hasMoved: boolean;
  releaseMedia?(): void;
}

/**
 * Takes the presses on the graph that edit or select. The others go on to the timeline's own
 * gestures: those on its rulers, the middle button, and the Pan tool beside an action.
 */
export class LanePointer {
  /** The box that is being selected. */
  box?: Required<Box>;
  readonly #editor: Editor;
  readonly #recorder: Recorder;
  readonly #canvas: HTMLCanvasElement;
  #bounds: DOMRect;
  #press?: Press;

  constructor(editor: Editor, recorder: Recorder, canvas: HTMLCanvasElement) {
    this.#editor = editor;
    this.#recorder = recorder;
    this.#canvas = canvas;
    this.#bounds = canvas.getBoundingClientRect();
  }

  /** It has to be called before the timeline's gestures listen, so that it hears first. */
  listen(signal: AbortSignal): void {
    const canvas = this.#canvas;
    const options = { signal };
    canvas.addEventListener("pointerenter", () => this.#measure(), options);
    canvas.addEventListener("pointerdown", (event) => this.#onDown(event), options);
    canvas.addEventListener("pointermove", (event) => this.#onMove(event), options);
    canvas.addEventListener("pointerup", (event) => this.#onEnd(event, true), options);
    canvas.addEventListener("pointercancel", (event) => this.#onEnd(event, false), options);
    addEventListener("keydown", ({ key }) => key === "Escape" && this.#callOff(), options);
    // A press works on the lane as it found it, and would write that over a newer one.
    const { script, axis } = this.#editor;
    for (const source of [script, axis]) {
      const unsubscribe = source.subscribe(() => this.#callOff());
      signal.addEventListener("abort", unsubscribe);
    }
  }

  /** Scrolls while a selection is dragged to an end. Gives whether it did. */
  scrollAtEdge(): boolean {
    const press = this.#press;
    if (!press?.hasMoved || !press.drag.scrolls) return false;
    const share = (press.latest.clientX - this.#bounds.left) / this.#bounds.width;
    if (Math.abs(share - 0.5) < 0.5 - EDGE.zone) return false;
    const { transport, timeline } = this.#editor;
    const timeMs = transport.playhead.timeMs + Math.sign(share - 0.5) * EDGE.step * timeline.spanMs;
    this.#editor.scrubTo(clamp(timeMs, 0, transport.lengthMs.value));
    press.drag.move(this.#placeOf(press.latest), false);
    return true;
  }

  #onDown(event: PointerEvent): void {
    if (this.#press) return event.stopImmediatePropagation();
    // A second finger belongs to a pinch.
    if (event.button !== 0 || !event.isPrimary || this.#editor.timeline.isCoasting) return;
    this.#measure();
    const drag = this.#dragFor(event);
    if (!drag) return;
    event.stopImmediatePropagation();
    this.#canvas.setPointerCapture(event.pointerId);
    // Held, neither the timeline nor a device moves until the press is over.
    const isTake = this.#recorder.isRecording.value;
    const releaseMedia = isTake ? undefined : this.#editor.transport.media.hold();
    this.#press = { drag, down: event, latest: event, hasMoved: false, releaseMedia };
  }

  #dragFor(event: PointerEvent): Drag | undefined {
    const editor = this.#editor;
    const place = this.#placeOf(event);
    const axis = this.#lanes()
      .findIndex(({ outer }) => place.y >= outer.top && place.y < outer.top + outer.height);
    if (axis < 0) return undefined;
    if (axis !== editor.axis.value) return onRelease(() => editor.activate(axis));

    const tool = editor.tool.value;
    if (tool === "record" || this.#recorder.isRecording.value) {
      this.#recorder.pointerPos = place.pos;
      this.#recorder.begin();
      return onRelease(() => this.#recorder.end());
    }
    const adds = event.ctrlKey || event.metaKey;
    const action = this.#actionAt(place, event);
    if (action && adds) {
      return onRelease(() => editor.select((lane) => toggleSelected(lane, action.at)));
    }
    if (action) return dragActions(editor, action, place);
    if (tool === "add" || event.shiftKey) {
      const at = nearestLine(editor.grid, Math.max(0, place.timeMs));
      return onRelease(() => addAt(editor, { at, pos: Math.round(clamp(place.pos, 0, 100)) }));
    }
    if (tool === "select") return dragSelection(editor, place, adds, (box) => this.box = box);
  }

  #onMove(event: PointerEvent): void {
    const place = this.#placeOf(event);
    this.#recorder.pointerPos = place.pos;
    const press = this.#press;
    if (!press) return this.#showCursor(place, event);
    if (event.pointerId !== press.down.pointerId) return;
    const { clientX, clientY } = press.down;
    press.latest = event;
    press.hasMoved ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) >=
      sizesFor(event).slopPx;
    if (press.hasMoved) press.drag.move(place, event.altKey);
  }

  #onEnd({ pointerId }: PointerEvent, isKept: boolean): void {
    const press = this.#press;
    if (pointerId !== press?.down.pointerId) return;
    this.#press = undefined;
    this.box = undefined;
    this.#editor.dragged.value = undefined;
    if (isKept) this.#editor.attempt(press.hasMoved ? press.drag.drop : press.drag.tap);
    else this.#recorder.end();
    press.releaseMedia?.();
    frameLoop.wake();
  }

  #callOff(): void {
    if (this.#press) this.#onEnd(this.#press.down, false);
  }

  #showCursor(place: Place, event: PointerEvent): void {
    const { outer } = this.#lanes()[this.#editor.axis.value];
    const isInLane = place.y >= outer.top && place.y < outer.top + outer.height;
    const beside = isInLane && this.#editor.tool.value !== "pan" ? "crosshair" : "grab";
    this.#canvas.style.cursor = isInLane && this.#actionAt(place, event) ? "move" : beside;
  }

  /** The action nearest to `place` on the screen, if one is within reach. */
  #actionAt(place: Place, event: PointerEvent): Action | undefined {
    const { lane, axis, timeline } = this.#editor;
    const { band } = this.#lanes()[axis.value];
    const msPerPx = timeline.spanMs / this.#bounds.width;
    let reachPx = sizesFor(event).reachPx;
    const reachMs = reachPx * msPerPx;
    let nearest: Action | undefined;
    const { actions } = lane.value;
    for (const action of actionsBetween(actions, place.timeMs - reachMs, place.timeMs + reachMs)) {
      const across = (action.at - place.timeMs) / msPerPx;
      const distance = Math.hypot(across, yOf(band, action.pos) - place.y);
      if (distance > reachPx) continue;
      reachPx = distance;
      nearest = action;
    }
    return nearest;
  }

  #placeOf({ clientX, clientY }: PointerEvent): Place {
    const { band } = this.#lanes()[this.#editor.axis.value];
    const x = clientX - this.#bounds.left;
    const y = clientY - this.#bounds.top;
    const timeMs = this.#editor.timeline.timeAt(x / this.#bounds.width);
    return { x, y, timeMs, pos: 100 * (1 - (y - band.top) / band.height) };
  }

  #lanes(): LaneBox[] {
    const { script, axis } = this.#editor;
    return layOutLanes(this.#bounds.height, axisNames(script.value).length, axis.value);
  }

  #measure(): void {
    this.#bounds = this.#canvas.getBoundingClientRect();
  }
}

function sizesFor({ pointerType }: PointerEvent): typeof MOUSE {
  return pointerType === "touch" ? FINGER : MOUSE;
}

/** A press that does one thing when it ends, wherever that is. */
function onRelease(act: () => void): Drag {
  return { move() {}, drop: act, tap: act };
}
