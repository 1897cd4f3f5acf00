import type { CheckSettings } from "../../script/checks/check.ts";
import { findFaults, type Finding } from "../../script/checks/find_faults.ts";
import { computeHeatmap, type Heatmap } from "../../script/drawing/heatmap.ts";
import { type PackedActions, unpackActions } from "../../workers/packed_actions.ts";

interface Packed {
  packed: PackedActions;
}

/** The work that looks at a whole axis. In the page, a long script would keep a key waiting. */
export const SURVEY_JOBS = {
  findings: ({ packed, settings }: Packed & { settings: CheckSettings }): Finding[] =>
    findFaults(unpackActions(packed), settings),

  heatmap: (
    { packed, width, height, durationMs }: Packed & {
      width: number;
      height: number;
      durationMs: number;
    },
  ): Heatmap => computeHeatmap(unpackActions(packed), width, height, { durationMs }),
};
