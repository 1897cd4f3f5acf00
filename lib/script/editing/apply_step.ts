import type { Action } from "../model/types.ts";
import type { Options } from "../options/options.ts";
import { applyRecipe, parseRecipe } from "../steps/recipe.ts";
import type { Step } from "../steps/step.ts";
import { STEPS } from "../steps/steps.ts";
import {
  actionsBetween,
  type Lane,
  replaceActions,
  selectedActions,
  selectedRuns,
  timesOf,
} from "./lane.ts";

/** These choose an axis or reach outside a passage, and the selection settles both. */
const SETTLED_OPTIONS = ["axis", "into", "leadIn"];

/** The steps that leave time in place, with the options that make sense for a selection. */
export const SELECTION_STEPS: readonly Omit<Step, "apply">[] = STEPS
  .filter((step) => !step.wholeScript)
  .map((step) => ({ ...step, options: unsettled(step.options) }));

/**
 * Runs the selected actions through a step, written as in a recipe, and selects the result. A step
 * that only changes positions sees the selection as one series, so it can work on the tops alone.
 * Any other runs on each unbroken passage by itself.
 */
export function applyStep(lane: Lane, text: string): Lane {
  const recipe = parseRecipe([text]);
  const run = (actions: Action[]): Action[] => {
    const changed = applyRecipe({ actions }, recipe).actions;
    return actionsBetween(changed, actions[0].at, actions.at(-1)!.at);
  };
  if (!lane.selection.length) return lane;
  let result = run(selectedActions(lane));
  const runs = selectedRuns(lane);
  const keepsTimes = result.length === lane.selection.length &&
    result.every(({ at }, i) => at === lane.selection[i]);
  if (runs.length > 1 && !keepsTimes) {
    result = runs.flatMap(({ first, last }) => {
      const passage = lane.actions.slice(first, last + 1);
      return first === last ? passage : run(passage);
    });
  }
  const before = selectedActions(lane);
  const added = keepingUnchanged(result, before);
  if (added.length === before.length && added.every((action, i) => action === before[i])) {
    return lane;
  }
  return {
    actions: replaceActions(lane.actions, lane.selection, added),
    selection: timesOf(added),
  };
}

/** Steps make new objects. Those that equal an old one give way to it, with any keys of its own. */
function keepingUnchanged(result: Action[], before: Action[]): Action[] {
  let index = 0;
  return result.map((action) => {
    while (before[index].at < action.at) index++;
    const old = before[index];
    return old.at === action.at && old.pos === action.pos ? old : action;
  });
}

function unsettled(options: Options): Options {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => !SETTLED_OPTIONS.includes(name)),
  );
}
