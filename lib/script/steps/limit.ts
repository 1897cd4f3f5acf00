import { onAxis } from "../model/axes.ts";
import { limitSpeed } from "../model/limit_speed.ts";
import { choiceOption, numberOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** In units a second. */
const DEVICE_SPEEDS = { none: Infinity, handy: 432, launch: 377 };

/** Shortens strokes from both ends. With a device and a speed, the lower of the two holds. */
export const limit = defineStep({
  name: "limit",
  summary: "Shorten strokes that are too fast",
  options: {
    maxSpeed: numberOption({
      label: "Top speed",
      unit: "units/s",
      min: 1,
      max: 100_000,
      default: DEVICE_SPEEDS.handy,
    }),
    device: choiceOption({
      label: "Also keep to the limit of",
      choices: {
        none: "No particular device",
        handy: `The Handy (${DEVICE_SPEEDS.handy})`,
        launch: `Launch (${DEVICE_SPEEDS.launch})`,
      },
      default: "none",
    }),
    axis: axisOption,
  },
  apply: (script, { maxSpeed, device, axis }) =>
    onAxis(
      script,
      axis,
      (actions) => limitSpeed(actions, Math.min(maxSpeed, DEVICE_SPEEDS[device])),
    ),
});
