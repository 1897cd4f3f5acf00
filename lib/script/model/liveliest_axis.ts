import { getMaxSpeed } from "./stats.ts";
import type { Action, Funscript } from "./types.ts";

/** The extra axis that travels furthest, if the main axis never moves and that one does. */
export function liveliestAxis({ actions, channels = {} }: Funscript): string | undefined {
  if (getMaxSpeed(actions) > 0) return undefined;
  const moving = Object.entries(channels)
    .map(([name, channel]) => ({ name, distance: distanceOf(channel.actions) }))
    .filter(({ distance }) => distance > 0);
  return moving.sort((a, b) => b.distance - a.distance)[0]?.name;
}

/** The actions that a picture of the whole script shows, so that it is not blank. */
export function actionsToShow(script: Funscript): Action[] {
  const axis = liveliestAxis(script);
  return axis === undefined ? script.actions : script.channels![axis].actions;
}

function distanceOf(actions: readonly Action[]): number {
  return actions.reduce((sum, { pos }, i) => sum + (i && Math.abs(pos - actions[i - 1].pos)), 0);
}
