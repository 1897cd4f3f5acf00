import { allActions, MAIN_AXIS } from "../model/axes.ts";
import { checkAxisCount } from "../model/limits.ts";
import type { Action, Funscript } from "../model/types.ts";

// An axis goes by its index here, as in `allActions`: a file may have a second axis named "stroke".

/** The names of all axes, the main one first. */
export function axisNames(script: Funscript): string[] {
  return [MAIN_AXIS, ...Object.keys(script.channels ?? {})];
}

/** `script` with other actions: one list for each of its axes. */
export function withAllActions(script: Funscript, [actions, ...others]: Action[][]): Funscript {
  if (!script.channels) return { ...script, actions };
  const channels = Object.entries(script.channels)
    .map(([name, channel], i) => [name, { ...channel, actions: others[i] }]);
  return { ...script, actions, channels: Object.fromEntries(channels) };
}

/** `script` with other actions on one axis. It is `script` itself when they are the same. */
export function withActions(script: Funscript, axis: number, actions: Action[]): Funscript {
  const all = allActions(script);
  return all[axis] === actions ? script : withAllActions(script, all.with(axis, actions));
}

/** Adds an empty axis after the others. */
export function addAxis(script: Funscript, name: string): Funscript {
  const names = axisNames(script);
  if (names.includes(name)) return script;
  checkAxisCount(names.length + 1);
  return { ...script, channels: { ...script.channels, [name]: { actions: [] } } };
}
