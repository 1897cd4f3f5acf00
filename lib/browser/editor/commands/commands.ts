import { addBookmark } from "../../../script/editing/markers.ts";
import { equalize, invertSelected, movePosition } from "../../../script/editing/move.ts";
import { paste } from "../../../script/editing/paste.ts";
import { isolate, removeSelected } from "../../../script/editing/remove.ts";
import { selectBox, selectPart, type StrokePart } from "../../../script/editing/select.ts";
import { frameLoop } from "../../animation/frame_loop.ts";
import type { Editor } from "../editor.ts";
import * as edits from "./edits.ts";
import * as moves from "./moves.ts";

/** Something that a key or a button does. The help sheet and the buttons come from this table. */
export interface Command {
  label: string;
  /** Values of `event.code`, after `Ctrl+`, `Alt+` and `Shift+` in that order. */
  keys: string[];
  /** It goes on while its key is held. */
  repeats?: boolean;
  /** It does not wait for the frames around the playhead to be read. */
  isImmediate?: boolean;
  run(editor: Editor): unknown;
}

type Run = Command["run"];

/** How many steps the fast keys go. */
const FAST_STEPS = 6;

const once = (label: string, keys: string[], run: Run): Command => ({ label, keys, run });
const held = (label: string, keys: string[], run: Run): Command => ({
  ...once(label, keys, run),
  repeats: true,
});
const immediate = (command: Command): Command => ({ ...command, isImmediate: true });

const raiseBy = (units: number): Run => (editor) =>
  edits.editTarget(editor, "move", (lane) => movePosition(lane, units));
const keepOnly = (part: StrokePart): Run => (editor) =>
  editor.select((lane) => selectPart(lane, part));
const selectBetween = (editor: Editor, startMs: number, endMs: number): void =>
  editor.select((lane) => selectBox(lane, { startMs, endMs }));

/** One for each of the positions 0, 10 and so on to 100. */
export const ADD_COMMANDS: readonly Command[] = Array.from({ length: 11 }, (_, digit) =>
  once(
    `Add an action at ${10 * digit}`,
    digit < 10 ? [`Digit${digit}`, `Numpad${digit}`] : ["Slash", "NumpadDivide", "Backquote"],
    (editor) => edits.addAtPlayhead(editor, 10 * digit),
  ));

export const COMMANDS = {
  play: immediate(once("Play or pause", ["Space"], ({ transport }) => transport.togglePlay())),
  back: held("Previous frame", ["ArrowLeft"], (editor) => moves.step(editor, -1)),
  on: held("Next frame", ["ArrowRight"], (editor) => moves.step(editor, 1)),
  fastBack: held(
    "Six frames back",
    ["Ctrl+ArrowLeft"],
    (editor) => moves.step(editor, -FAST_STEPS),
  ),
  fastOn: held("Six frames on", ["Ctrl+ArrowRight"], (editor) => moves.step(editor, FAST_STEPS)),
  previous: held("Previous action", ["ArrowDown"], (editor) => moves.goToAction(editor, -1)),
  next: held("Next action", ["ArrowUp"], (editor) => moves.goToAction(editor, 1)),
  previousOfAll: held(
    "Previous action of any axis",
    ["Ctrl+ArrowDown"],
    (editor) => moves.goToAction(editor, -1, true),
  ),
  nextOfAll: held(
    "Next action of any axis",
    ["Ctrl+ArrowUp"],
    (editor) => moves.goToAction(editor, 1, true),
  ),
  slower: immediate(
    once("Play slower", ["Minus", "NumpadSubtract"], ({ transport }) => transport.stepRate(-1)),
  ),
  faster: immediate(
    once("Play faster", ["Equal", "NumpadAdd"], ({ transport }) => transport.stepRate(1)),
  ),
  loop: once("Loop the selection", ["KeyL"], moves.toggleLoop),
  zoomOut: held("Zoom out", ["BracketLeft"], (editor) => moves.zoom(editor, 1.5)),
  zoomIn: held("Zoom in", ["BracketRight"], (editor) => moves.zoom(editor, 1 / 1.5)),

  alternate: once(
    "Add tops and bottoms in turn",
    ["KeyA"],
    ({ alternates }) => alternates.value = !alternates.value,
  ),
  remove: once(
    "Delete",
    ["Delete", "Backspace"],
    (editor) => edits.editTarget(editor, "delete", removeSelected),
  ),
  raise: held("Move up", ["Shift+ArrowUp"], raiseBy(1)),
  lower: held("Move down", ["Shift+ArrowDown"], raiseBy(-1)),
  earlier: held("Move earlier", ["Shift+ArrowLeft"], (editor) => edits.shiftInTime(editor, -1)),
  later: held("Move later", ["Shift+ArrowRight"], (editor) => edits.shiftInTime(editor, 1)),
  earlierWithPlayhead: held(
    "Move earlier, with the playhead",
    ["Ctrl+Shift+ArrowLeft"],
    (editor) => edits.shiftInTime(editor, -1, true),
  ),
  laterWithPlayhead: held(
    "Move later, with the playhead",
    ["Ctrl+Shift+ArrowRight"],
    (editor) => edits.shiftInTime(editor, 1, true),
  ),
  bring: once("Move to playhead", ["End"], edits.bringToPlayhead),
  repeat: once("Repeat stroke", ["Home"], edits.repeatStroke),
  equalize: once("Equalize", ["KeyE"], (editor) => edits.editTarget(editor, "equalize", equalize)),
  invert: once("Invert", ["KeyI"], (editor) => edits.editTarget(editor, "invert", invertSelected)),
  isolate: once(
    "Isolate",
    ["KeyR"],
    (editor) => editor.editLane("isolate", (lane) => isolate(lane, editor.transport.frameMs())),
  ),
  copy: once("Copy", ["Ctrl+KeyC"], edits.copy),
  cut: once("Cut", ["Ctrl+KeyX"], edits.cut),
  paste: once("Paste", ["Ctrl+KeyV"], edits.pasteAtPlayhead),
  pasteExact: once(
    "Paste exact",
    ["Ctrl+Shift+KeyV"],
    (editor) => editor.editLane("paste", (lane) => paste(lane, editor.clipboard.value)),
  ),
  undo: held("Undo", ["Ctrl+KeyZ"], (editor) => editor.travel("past")),
  redo: held("Redo", ["Ctrl+KeyY", "Ctrl+Shift+KeyZ"], (editor) => editor.travel("future")),

  selectAll: once("Select all", ["Ctrl+KeyA"], (editor) => selectBetween(editor, 0, Infinity)),
  selectNone: once(
    "Select none",
    ["Ctrl+KeyD"],
    (editor) => editor.select((lane) => ({ ...lane, selection: [] })),
  ),
  selectBefore: once(
    "Select all before",
    ["Ctrl+Alt+ArrowLeft"],
    (editor) => selectBetween(editor, 0, editor.transport.frameMs()),
  ),
  selectAfter: once(
    "Select all after",
    ["Ctrl+Alt+ArrowRight"],
    (editor) => selectBetween(editor, editor.transport.frameMs(), Infinity),
  ),
  tops: once("Select tops", [], keepOnly("top")),
  middles: once("Select middles", [], keepOnly("middle")),
  bottoms: once("Select bottoms", [], keepOnly("bottom")),

  nextAxis: once("Next axis", ["PageDown"], (editor) => editor.activate(editor.axis.value + 1)),
  previousAxis: once(
    "Previous axis",
    ["PageUp"],
    (editor) => editor.activate(editor.axis.value - 1),
  ),
  nextFinding: once("Next finding", ["KeyN"], (editor) => moves.goToFinding(editor, 1)),
  previousFinding: once("Previous finding", ["KeyP"], (editor) => moves.goToFinding(editor, -1)),
  chapter: once("Add chapter", ["KeyC"], edits.startChapter),
  bookmark: once(
    "Add bookmark",
    ["KeyB"],
    (editor) =>
      editor.editScript(
        "add bookmark",
        (script) => addBookmark(script, editor.transport.frameMs()),
      ),
  ),
  grid: once("Tempo grid on or off", ["KeyG"], ({ tempo }) => tempo.isOn.value = !tempo.isOn.value),
  tap: immediate(once("Tap the beat", ["KeyT"], moves.tapTempo)),
} satisfies Record<string, Command>;

/** Runs a command in its turn, and shows why it was refused if it is. */
export function runCommand(editor: Editor, command: Command): void {
  const run = (): void => {
    editor.attempt(() => command.run(editor));
    frameLoop.wake();
  };
  if (command.isImmediate) run();
  else editor.transport.withFrames(run);
}
