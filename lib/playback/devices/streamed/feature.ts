import { axisName, MAIN_AXIS } from "../../../script/model/axes.ts";
import type { Action, Funscript } from "../../../script/model/types.ts";

/** What one feature of a device plays. */
export interface Assignment {
  /** An axis's name or `off`; for a level also `speed`, or `auto`: the vib axis, else speed. */
  axis: string;
  /** The part of its range to use, from 0 to 100. */
  min: number;
  max: number;
  /** Positive is earlier. */
  offsetMs: number;
}

/** One thing that a device can move or vibrate. */
export interface Feature {
  /** The same on every connection, so that its assignment can be remembered. */
  id: string;
  label: string;
  kind: "position" | "level";
  initial: Assignment;
  /** Commands that come closer together than this are lost. */
  gapMs: number;
  /** A stop takes it to 0, and does not hold it where it is. */
  stopsAtZero?: boolean;
  /** It is one axis of a machine that has several. */
  multiAxis?: boolean;

  /** Takes a value from 0 to 100, and for a position the time to get there in. */
  send(value: number, durationMs: number): void;
}

/** Whether the axis is an output that is off at 0. The others rest in the middle. */
export function restsAtZero(axis: string): boolean {
  return ["vib", "pump", "valve", "suck", "lube"].includes(axis);
}

/** The actions that a feature plays for `axis`, if the script has it. */
export function actionsOf(
  script: Funscript,
  axis: string,
  { multiAxis }: Feature,
): Action[] | undefined {
  if (axis === MAIN_AXIS) {
    // A stroke channel was written to go with the other axes, and `actions` to be played alone.
    const channel = multiAxis ? script.channels?.[MAIN_AXIS]?.actions : undefined;
    return channel?.length ? channel : script.actions;
  }
  // A script without strokes has another axis for its main one, and says which in `channel`.
  return script.channels?.[axis]?.actions ??
    (axis === axisName(String(script.channel)) ? script.actions : undefined);
}
