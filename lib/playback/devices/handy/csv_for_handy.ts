import { writeHandyCsv } from "../../../script/formats/write_handy_csv.ts";
import { simplifyActions } from "../../../script/model/simplify_actions.ts";
import type { Action, Warn } from "../../../script/model/types.ts";
import { counted, formatCount } from "../../../script/model/wording.ts";
import { MAX_CSV_BYTES } from "./api_v2.ts";

/** Tried in turn. At 100 only the first and last actions are left, so the last always fits. */
const TOLERANCES = [0, 1, 2, 3, 5, 8, 12, 20, 30, 45, 60, 80, 100];

/** The CSV to send: re-timed, since API v2 has no playback rate, and simplified until it fits. */
export function csvForHandy(actions: readonly Action[], rate: number, onNotice: Warn): Blob {
  const timed = actions
    .map(({ at, pos }) => ({ at: Math.round(at / rate), pos }))
    .filter(({ at }, i, all) => at !== all[i - 1]?.at);
  // The device wants two rows.
  if (timed.length === 1) timed.push({ at: timed[0].at + 1, pos: timed[0].pos });

  let csv = writeHandyCsv(timed);
  for (let i = 0; csv.length > MAX_CSV_BYTES; i++) {
    const fewer = simplifyActions(timed, TOLERANCES[i]);
    csv = writeHandyCsv(fewer);
    if (csv.length > MAX_CSV_BYTES) continue;
    const loss = TOLERANCES[i]
      ? `It stays within ${counted(TOLERANCES[i], "unit")} of the original.`
      : "The motion is the same.";
    onNotice(
      `The script is too large for the Handy, so it was simplified from ` +
        `${formatCount(timed.length)} to ${counted(fewer.length, "action")}. ${loss}`,
    );
  }
  return new Blob([csv], { type: "text/csv" });
}
