import * as v from "valibot";
import { PROJECTIONS } from "../../script/files/projection.ts";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import type { History, Video } from "./model.ts";

const MAX_OFFSET_MS = 3_600_000;
/** This near to its end, a video starts from the beginning next time. */
const END = { share: 0.1, mostMs: 3000 };

function milliseconds(min: number, max: number): v.GenericSchema<number> {
  const message = `a number from ${min} to ${max}`;
  return v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message));
}

export const NAME = v.pipe(
  v.string("text"),
  v.maxLength(4096, "shorter"),
  v.excludes("\0", "plain text"),
);

/** The fields of a history that a client may set. */
export const HISTORY_FIELDS = {
  positionMs: v.optional(milliseconds(0, LIMITS.timeMs)),
  favourite: v.optional(v.boolean("true or false")),
  variant: v.optional(NAME),
  preset: v.optional(NAME),
  /** Empty goes back to what the video's name says. */
  projection: v.optional(
    v.picklist(["", ...PROJECTIONS.keys()], 'one such as "dome-sbs", or empty'),
  ),
  offsetMs: v.optional(milliseconds(-MAX_OFFSET_MS, MAX_OFFSET_MS)),
};

/** Checks the changes that a client sent for `video`. A position also marks it as played now. */
export function parseHistoryChanges(video: Video, sent: Record<string, unknown>): History {
  const result = v.safeParse(v.object(HISTORY_FIELDS), sent);
  if (!result.success) {
    const [issue] = result.issues;
    throw new InputError("invalid_parameter", `${v.getDotPath(issue)} must be ${issue.message}.`);
  }
  const { positionMs } = result.output;
  if (positionMs === undefined) return result.output;
  return { ...result.output, ...playedTo(video, positionMs) };
}

/** What playing a video up to `positionMs` changes in its history. */
export function playedTo({ facts }: Video, positionMs: number): History {
  const durationMs = facts?.durationMs ?? Infinity;
  const isOver = positionMs > durationMs - Math.min(END.mostMs, END.share * durationMs);
  return { positionMs: isOver ? undefined : Math.round(positionMs), playedAt: Date.now() };
}
