import { indexAt } from "../model/position.ts";
import { endOf } from "../model/stats.ts";
import { formatDuration, formatTimestamp } from "../model/timestamp.ts";
import type { Check } from "./check.ts";

/** Players and containers disagree on a video's length by about this much. */
const TOLERANCE_MS = 1000;

/** Actions after the end of the video. The script may be for another cut of it. */
export const outlastsVideo: Check = {
  kind: "outlasts-video",
  label: "Outlasts the video",
  mergeWithinMs: () => 0,
  find(actions, { videoMs }) {
    if (!videoMs || endOf(actions) <= videoMs + TOLERANCE_MS) return [];
    return [{ first: Math.max(0, indexAt(actions, videoMs)), last: actions.length - 1 }];
  },
  describe: (passage, _hits, { videoMs = 0 }) =>
    `The script runs to ${formatDuration(endOf(passage))}, and the video ends at ${
      formatDuration(videoMs)
    }.`,
  mends: (_passage, { videoMs = 0 }) => [`trim:end=${formatTimestamp(videoMs)},rebase=false`],
};
