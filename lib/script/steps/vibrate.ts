import { checkAxisCount } from "../model/limits.ts";
import { ActionWriter, type AddPoint } from "../model/action_writer.ts";
import { countActions } from "../model/axes.ts";
import { FULL_VIBRATION_SPEED, getSpeed } from "../model/speed.ts";
import { endOf } from "../model/stats.ts";
import type { Action } from "../model/types.ts";
import { choiceOption, numberOption } from "../options/options.ts";
import { defineStep } from "./step.ts";

/** How long the level takes to change. */
const RAMP_MS = 50;

/** Makes a level from the speed of the main axis. It is 0 at the start, the end and in holds. */
export const vibrate = defineStep({
  name: "vibrate",
  label: "Vibration",
  summary: "Turn speed into a vibration level",
  options: {
    fullSpeed: numberOption({
      label: "Full level at",
      unit: "units/s",
      min: 1,
      max: 5000,
      default: FULL_VIBRATION_SPEED,
    }),
    into: choiceOption({
      label: "Write it",
      choices: { stroke: "In place of the strokes", vib: "As an extra vib axis" },
      default: "stroke",
    }),
  },
  apply(script, { fullSpeed, into }) {
    const actions: Action[] = [];
    const output = into === "vib"
      ? { ...script, channels: { ...script.channels, vib: { actions } } }
      : { ...script, actions };
    checkAxisCount(1 + Object.keys(output.channels ?? {}).length);
    writeLevels(
      script.actions,
      fullSpeed,
      new ActionWriter(countActions(output)).appendTo(actions),
    );
    return output;
  },
});

function writeLevels(actions: Action[], fullSpeed: number, addPoint: AddPoint): void {
  if (!actions.length) return;
  const levelOf = (i: number): number =>
    i > 0 && i < actions.length
      ? Math.round(100 * Math.min(1, getSpeed(actions[i - 1], actions[i]) / fullSpeed))
      : 0;
  const rampOf = (i: number): number =>
    Math.min(RAMP_MS, Math.floor((actions[i].at - actions[i - 1].at) / 2));
  addPoint(actions[0].at, 0);
  // A ramp lies inside the stronger of its two moves, so that a hold is silent throughout.
  for (let i = 0; i < actions.length; i++) {
    const { at } = actions[i];
    const before = levelOf(i);
    const after = levelOf(i + 1);
    if (before === after) continue;
    if (before > after && rampOf(i)) addPoint(at - rampOf(i), before);
    addPoint(at, Math.min(before, after));
    if (after > before && rampOf(i + 1)) addPoint(at + rampOf(i + 1), after);
  }
  addPoint(endOf(actions), 0);
}
