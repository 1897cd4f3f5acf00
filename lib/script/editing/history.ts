import { countActions } from "../model/axes.ts";
import { checkActionCount, MEGABYTE } from "../model/limits.ts";
import type { Funscript } from "../model/types.ts";
import type { Selection } from "./lane.ts";
import { applyPatch, createPatch, type Patch, sizeOfPatch } from "./patch.ts";

/** The oldest steps are forgotten when all of them together take more than this. */
export const UNDO_BYTES = 64 * MEGABYTE;

/** What undoing brings back. */
export interface EditState {
  script: Funscript;
  /** The index of the active axis, which the selection is on. */
  axis: number;
  selection: Selection;
}

/** The way from one state to its neighbour in the history. */
export interface HistoryStep extends Omit<EditState, "script"> {
  /** Names the edit, as in "Undo paste". */
  label: string;
  patch: Patch;
  bytes: number;
  /** The `version` of the state that it leads to. */
  version: number;
}

export interface History {
  present: EditState;
  /** Tells the present script from every other in this history. */
  version: number;
  lastVersion: number;
  /** The next step to undo is the last, and so is the next to redo. */
  past: readonly HistoryStep[];
  future: readonly HistoryStep[];
}

export function startHistory(script: Funscript): History {
  const present = { script, axis: 0, selection: [] };
  return { present, version: 0, lastVersion: 0, past: [], future: [] };
}

/** Goes on to `next`. Unless its script is the present one, that is a step that can be undone. */
export function commit(history: History, label: string, next: EditState): History {
  if (next.script === history.present.script) return { ...history, present: next };
  checkActionCount(countActions(next.script));
  const past = withinBudget([...history.past, stepBack(history, label, next)]);
  const version = history.lastVersion + 1;
  return { present: next, version, lastVersion: version, past, future: [] };
}

export function undo(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const present = follow(history.present, step);
  const future = [...history.future, stepBack(history, step.label, present)];
  return { ...history, present, version: step.version, past: history.past.slice(0, -1), future };
}

export function redo(history: History): History {
  return reversed(undo(reversed(history)));
}

function reversed(history: History): History {
  return { ...history, past: history.future, future: history.past };
}

function follow({ script }: EditState, { patch, axis, selection }: HistoryStep): EditState {
  return { script: applyPatch(script, patch), axis, selection };
}

/** The step that leads from `next` back to the present. */
function stepBack({ present, version }: History, label: string, next: EditState): HistoryStep {
  const { script, axis, selection } = present;
  const patch = createPatch(next.script, script);
  const selectionBytes = selection === next.selection ? 0 : 8 * selection.length;
  return { label, patch, axis, selection, version, bytes: sizeOfPatch(patch) + selectionBytes };
}

function withinBudget(steps: HistoryStep[]): HistoryStep[] {
  let bytes = 0;
  const tooOld = steps.findLastIndex((step) => (bytes += step.bytes) > UNDO_BYTES);
  return tooOld < 0 ? steps : steps.slice(tooOld + 1);
}
