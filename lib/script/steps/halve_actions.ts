import { clamp } from "../model/clamp.ts";
import { getSpeed } from "../model/speed.ts";
import { getMaxSpeed } from "../model/stats.ts";
import type { Action } from "../model/types.ts";
import { splitGroups } from "./action_groups.ts";

export interface HalveSettings {
  /** Merge a pause shorter than `shortPauseDuration` into the strokes around it. */
  removeShortPauses: boolean;
  /** In ms. */
  shortPauseDuration: number;
  /** Keep a downstroke that opens a run at full speed, so that the run starts on the beat. */
  matchFirstDownstroke: boolean;
  /** Return to the original position during the pause after a run. */
  matchGroupEndPosition: boolean;
  /** Start each run that moves at the top. */
  resetAfterPause: boolean;
  /** Give each action a `type` (why it is there) and `subActions` (what it stands for). */
  debugMode: boolean;
}

type Reason = "start" | "reset" | "turn" | "hold-start" | "hold-end" | "end" | "match-end";

interface TracedAction extends Action {
  type?: Reason;
  subActions?: Action[];
}

/** Turns each up-and-down pair of clean `actions` into one stroke of the same total time. */
export function halveActions(actions: readonly Action[], settings: HalveSettings): Action[] {
  const peakSpeed = getMaxSpeed(actions);
  const halved: Action[] = [];
  const groups = splitGroups(actions);
  for (let i = 0; i < groups.length; i++) {
    addHalvedGroup(halved, groups[i], groups[i + 1]?.[0].at, peakSpeed, settings);
  }
  return keepToPeakSpeed(halved, peakSpeed);
}

/** As `halveActions`, for actions that count as one run whatever their pauses. */
export function halveAsOneGroup(actions: readonly Action[], settings: HalveSettings): Action[] {
  if (!actions.length) return [];
  const peakSpeed = getMaxSpeed(actions);
  const halved: Action[] = [];
  addHalvedGroup(halved, actions, Infinity, peakSpeed, settings);
  return keepToPeakSpeed(halved, peakSpeed);
}

/**
 * Shortens moves in place. Swinging to the far end of a shallow stroke can be quicker than anything
 * in the original.
 */
function keepToPeakSpeed(halved: Action[], peakSpeed: number): Action[] {
  for (let i = 1; i < halved.length; i++) {
    const from = halved[i - 1];
    if (getSpeed(from, halved[i]) <= peakSpeed) continue;
    const reach = Math.floor(peakSpeed * (halved[i].at - from.at) / 1000);
    halved[i] = { ...halved[i], pos: clamp(halved[i].pos, from.pos - reach, from.pos + reach) };
  }
  return halved;
}

function addHalvedGroup(
  output: TracedAction[],
  group: readonly Action[],
  nextStartMs: number | undefined,
  peakSpeed: number,
  settings: HalveSettings,
): void {
  const points = settings.removeShortPauses
    ? withoutShortPauses(withoutMidHolds(group), settings.shortPauseDuration)
    : withoutMidHolds(group);
  const reset = settings.resetAfterPause && group.some(({ pos }) => pos !== group[0].pos);
  const start = output.length;
  const hasMove = (): boolean => output.length > start + 1;
  addStrokes(output, points, reset ? 100 : undefined, settings);
  if (reset && hasMove() && getSpeed(output[start], output[start + 1]) > peakSpeed) {
    // The top of the range is too far for a gentle script, so it starts at its own top.
    output.length = start;
    addStrokes(output, points, points.reduce((top, { pos }) => Math.max(top, pos), 0), settings);
  }

  const last = output[output.length - 1];
  const original = group[group.length - 1];
  if (settings.matchGroupEndPosition && last.pos !== original.pos && nextStartMs !== undefined) {
    const at = 2 * last.at - (hasMove() ? output[output.length - 2] : last).at;
    const trace = settings.debugMode && { type: "match-end" as const, subActions: [original] };
    if (at > last.at && at < nextStartMs) output.push({ at, pos: original.pos, ...trace });
  }
}

/** Keeps every second turn of `points`, and swings to the far end of what was passed over. */
function addStrokes(
  output: TracedAction[],
  points: readonly Action[],
  resetPos: number | undefined,
  { matchFirstDownstroke, debugMode }: HalveSettings,
): void {
  let pos = resetPos ?? points[0].pos;
  let low = 100;
  let high = 0;
  let keepNextTurn = false;
  let emitted = 0;

  const addPoint = (i: number, type: Reason): void => {
    const at = Math.round(points[i].at);
    if (i === 0 || at !== output[output.length - 1].at) {
      output.push(
        debugMode ? { at, pos, type, subActions: points.slice(emitted, i + 1) } : { at, pos },
      );
    }
    emitted = i + 1;
    low = 100;
    high = 0;
    keepNextTurn = false;
  };
  const swing = (i: number, type: Reason): void => {
    pos = Math.abs(pos - low) > Math.abs(pos - high) ? low : high;
    addPoint(i, type);
  };

  addPoint(0, resetPos === undefined ? "start" : "reset");
  for (let i = 1; i < points.length; i++) {
    const here = points[i].pos;
    if (here < low) low = here;
    if (here > high) high = here;
    const incoming = Math.sign(here - points[i - 1].pos);
    if (incoming === 0) addPoint(i, "hold-end");
    else if (i === points.length - 1) swing(i, "end");
    else if (here === points[i + 1].pos) swing(i, "hold-start");
    else {
      if (matchFirstDownstroke && i === 1 && incoming < 0) keepNextTurn = true;
      if (incoming === Math.sign(points[i + 1].pos - here)) continue;
      if (keepNextTurn) swing(i, "turn");
      else keepNextTurn = true;
    }
  }
}

/** Most runs have no action in the middle of a hold, and are not copied. */
function withoutMidHolds(group: readonly Action[]): readonly Action[] {
  for (let i = 0; i < group.length; i++) {
    if (isMidHold(group, i)) return group.filter((_, index) => !isMidHold(group, index));
  }
  return group;
}

function isMidHold(group: readonly Action[], i: number): boolean {
  if (i === 0 || i === group.length - 1) return false;
  return group[i].pos === group[i - 1].pos && group[i].pos === group[i + 1].pos;
}

/** Replaces the two ends of each short hold with one action in its middle. */
function withoutShortPauses(points: readonly Action[], shorterThanMs: number): Action[] {
  const isShortHold = (a: Action, b: Action): boolean =>
    a.pos === b.pos && b.at - a.at < shorterThanMs;
  return points.flatMap((point, i) => {
    if (i === 0 || i === points.length - 1) return point;
    const previous = points[i - 1];
    if (isShortHold(previous, point)) return { at: (previous.at + point.at) / 2, pos: point.pos };
    return isShortHold(point, points[i + 1]) ? [] : point;
  });
}
