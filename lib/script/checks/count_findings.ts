import type { Funscript } from "../model/types.ts";
import { checkSettingsIn } from "./check_options.ts";
import { CHECKS } from "./checks.ts";
import { findFaults, type Finding } from "./find_faults.ts";

/** How many findings there are of each kind. A kind without any is left out. */
export type FindingCounts = Record<string, number>;

export function countFindings(findings: readonly Finding[]): FindingCounts {
  const counts: FindingCounts = {};
  for (const { kind } of findings) counts[kind] = (counts[kind] ?? 0) + 1;
  return counts;
}

/** What a script's page tells: the findings for the default device, without a video. */
export function countDefaultFindings({ actions }: Funscript): FindingCounts {
  return countFindings(findFaults(actions, checkSettingsIn()));
}

/** `too fast (3), long crawl (1)`, or `nothing found`. */
export function summarizeFindings(counts: FindingCounts): string {
  const parts = CHECKS.filter(({ kind }) => counts[kind])
    .map(({ kind, label }) => `${label.toLowerCase()} (${counts[kind]})`);
  return parts.join(", ") || "nothing found";
}
