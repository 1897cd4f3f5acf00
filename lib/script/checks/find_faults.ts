import { endOf } from "../model/stats.ts";
import type { Action } from "../model/types.ts";
import type { Check, CheckSettings, Hit } from "./check.ts";
import { CHECKS } from "./checks.ts";

/** A passage with one kind of fault. It starts and ends on an action. */
export interface Finding {
  kind: string;
  startMs: number;
  endMs: number;
  message: string;
}

/**
 * Runs every check on the clean actions of a stroke axis. Findings come in time order.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const [finding] = findFaults([{ at: 0, pos: 0 }, { at: 100, pos: 100 }], { device: "handy" });
 * assert.equal(finding.message, "1 move at up to 1,000 units/s; The Handy reaches 432.");
 * ```
 */
export function findFaults(actions: readonly Action[], settings: CheckSettings): Finding[] {
  return CHECKS.flatMap((check) => runCheck(check, actions, settings))
    .sort((a, b) => a.startMs - b.startMs);
}

/** The findings of one check, with neighbouring hits merged. */
export function runCheck(
  check: Check,
  actions: readonly Action[],
  settings: CheckSettings,
): Finding[] {
  const hits = check.find(actions, settings);
  if (!hits.length) return [];
  const starts = startsOfFindings(check, actions, hits);
  return starts.map((start, i) => {
    const end = starts[i + 1] ?? hits.length;
    const passage = actions.slice(hits[start].first, hits[end - 1].last + 1);
    return {
      kind: check.kind,
      startMs: passage[0].at,
      endMs: endOf(passage),
      message: check.describe(passage, end - start, settings),
    };
  });
}

/** The indexes of the hits that start a finding: the first, and those after the longest gaps. */
function startsOfFindings(check: Check, actions: readonly Action[], hits: Hit[]): number[] {
  const mergeMs = check.mergeWithinMs(endOf(actions));
  const gapBefore = (i: number): number =>
    i ? actions[hits[i].first].at - actions[hits[i - 1].last].at : Infinity;
  return [...hits.keys()]
    .filter((i) => gapBefore(i) > mergeMs)
    .sort((a, b) => gapBefore(b) - gapBefore(a))
    .slice(0, check.mostFindings)
    .sort((a, b) => a - b);
}
