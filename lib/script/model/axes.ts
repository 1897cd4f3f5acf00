import { InputError } from "./input_error.ts";
import type { Action, Funscript } from "./types.ts";
import { quoted } from "./wording.ts";

/** The name of the main axis. */
export const MAIN_AXIS = "stroke";

/** The axes that players agree on: T-Code id, name, and the other file suffixes in use. */
const AXES: readonly (readonly [id: string, name: string, ...aliases: string[]])[] = [
  ["L0", MAIN_AXIS, "up"],
  ["L1", "surge", "forward"],
  ["L2", "sway", "left"],
  ["R0", "twist", "yaw"],
  ["R1", "roll"],
  ["R2", "pitch"],
  ["V0", "vib", "vibe", "vibrate", "vibrator", "vibration"],
  ["V1", "pump"],
  ["A0", "valve"],
  ["A1", "suck", "suction", "suckManual"],
  ["A2", "lube"],
];

export const AXIS_NAMES: readonly string[] = AXES.map(([, name]) => name);

const NAME_BY_WORD: ReadonlyMap<string, string> = new Map(
  AXES.flatMap((words) => words.map((word) => [word.toLowerCase(), words[1]])),
);

/** The usual name of a known axis, given its id, name or alias in any letter case. */
export function axisName(word: string): string | undefined {
  return NAME_BY_WORD.get(word.trim().toLowerCase());
}

/** The T-Code id of a known axis. */
export function axisId(name: string): string | undefined {
  return AXES.find((words) => words[1] === name)?.[0];
}

/** The actions of every axis, the main one first. */
export function allActions({ actions, channels = {} }: Funscript): Action[][] {
  return [actions, ...Object.values(channels).map((channel) => channel.actions)];
}

/** The number of actions over all axes. */
export function countActions(script: Funscript): number {
  return allActions(script).reduce((sum, actions) => sum + actions.length, 0);
}

/** A script with each axis's actions replaced by `change`, and everything else kept. */
export function mapAxes(
  script: Funscript,
  change: (actions: Action[], axis: string) => Action[],
): Funscript {
  const changed = { ...script, actions: change(script.actions, MAIN_AXIS) };
  if (!script.channels) return changed;
  const channels = Object.entries(script.channels).map(([name, channel]) => [
    name,
    { ...channel, actions: change(channel.actions, name) },
  ]);
  return { ...changed, channels: Object.fromEntries(channels) };
}

export function isAllAxes(axis: string): boolean {
  return axis.trim().toLowerCase() === "all";
}

/** Applies `change` to the axis called `axis`, or to every one for `all`. */
export function onAxis(
  script: Funscript,
  axis: string,
  change: (actions: Action[], axis: string) => Action[],
): Funscript {
  if (isAllAxes(axis)) return mapAxes(script, change);
  const wanted = axisName(axis) ?? axis;
  const present = new Set([MAIN_AXIS, ...Object.keys(script.channels ?? {})]);
  if (!present.has(wanted)) {
    const message = `The script has no axis ${quoted(axis)}. It has: ${[...present].join(", ")}.`;
    throw new InputError("invalid_recipe", message);
  }
  return mapAxes(script, (actions, name) => name === wanted ? change(actions, name) : actions);
}
