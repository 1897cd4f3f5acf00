import { ActionWriter, type AddPoint } from "../model/action_writer.ts";
import { countActions, onAxis } from "../model/axes.ts";
import type { Action, Funscript } from "../model/types.ts";
import type { StepKind } from "../options/drafts.ts";
import { type Options, textOption, type Values } from "../options/options.ts";

/** A transform. Add one to the table in `steps.ts` and every form, link and command has it. */
export interface Step<O extends Options = Options> extends StepKind<O> {
  /** It moves time or changes no motion, so the editor does not offer it for a selection. */
  wholeScript?: boolean;
  /** Takes a clean script. The result is cleaned and measured by `applyRecipe`. */
  apply(script: Funscript, values: Values<O>): Funscript;
}

/** Ties the types of a step's values to its options. */
export function defineStep<O extends Options>(step: Step<O>): Step<O> {
  return step;
}

/** The option of every step that can work on one axis. */
export const axisOption = textOption({
  label: "Axis",
  hint: "all, stroke, or the name of another axis such as twist",
  default: "all",
  maxLength: 50,
  advanced: true,
});

/** As `onAxis`, for a step that adds actions: it stops at the limit instead of passing it. */
export function rewriteAxis(
  script: Funscript,
  axis: string,
  write: (actions: Action[], addPoint: AddPoint) => void,
): Funscript {
  const writer = new ActionWriter(countActions(onAxis(script, axis, () => [])));
  return onAxis(script, axis, (actions) => {
    const written: Action[] = [];
    if (actions.length) write(actions, writer.appendTo(written));
    return written;
  });
}
