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
  const mergeMs = check.mergeWithinMs(endOf(actions));
  const merged: (Hit & { hits: number })[] = [];
  for (const { first, last } of check.find(actions, settings)) {
    const previous = merged.at(-1);
    if (previous && actions[first].at - actions[previous.last].at <= mergeMs) {
      previous.last = last;
      previous.hits++;
    } else merged.push({ first, last, hits: 1 });
  }
  return merged.map(({ first, last, hits }) => ({
    kind: check.kind,
    startMs: actions[first].at,
    endMs: actions[last].at,
    message: check.describe(actions.slice(first, last + 1), hits, settings),
  }));
}
