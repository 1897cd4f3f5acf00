import type { CheckSettings } from "../checks/check.ts";
import { checkOf } from "../checks/checks.ts";
import { type Finding, runCheck } from "../checks/find_faults.ts";
import { InputError } from "../model/input_error.ts";
import type { Action } from "../model/types.ts";
import { applyStep } from "./apply_step.ts";
import { actionsBetween, indexFrom, type Lane, timesOf } from "./lane.ts";

/** How many actions on either side a mend may take in, so that it joins its surroundings. */
const MARGINS = [0, 2, 16];

export interface Mend {
  /** The step that gives it, as written in a recipe. */
  step: string;
  lane: Lane;
}

/** The gentlest step that leaves nothing of `finding`, with its result. There may be none. */
export function findMend(
  actions: Action[],
  finding: Finding,
  settings: CheckSettings,
): Mend | undefined {
  const check = checkOf(finding);
  const passage = actionsBetween(actions, finding.startMs, finding.endMs);
  // The script may have been edited since it was checked.
  if (!passage.length) return undefined;
  const first = indexFrom(actions, finding.startMs);
  const around = (margin: number): Action[] =>
    actions.slice(Math.max(0, first - margin), first + passage.length + margin);

  for (const step of check.mends(passage, settings)) {
    for (const margin of MARGINS) {
      const lane = attempt({ actions, selection: timesOf(around(margin)) }, step);
      // The moves into and out of the passage have changed too.
      const joined = around(margin + 1);
      const result = lane && actionsBetween(lane.actions, joined[0].at, joined.at(-1)!.at);
      if (result && !runCheck(check, result, settings).length) return { step, lane };
    }
  }
}

function attempt(lane: Lane, step: string): Lane | undefined {
  try {
    return applyStep(lane, step);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
