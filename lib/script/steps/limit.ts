import { onAxis } from "../model/axes.ts";
import { DEVICE_CHOICES, DEVICE_SPEEDS } from "../model/device_speeds.ts";
import { limitSpeed } from "../model/limit_speed.ts";
import { choiceOption, numberOption } from "../options/options.ts";
import { axisOption, defineStep } from "./step.ts";

/** Shortens strokes from both ends. With a device and a speed, the lower of the two holds. */
export const limit = defineStep({
  name: "limit",
  label: "Speed limit",
  summary: "Shorten strokes that are too fast",
  options: {
    maxSpeed: numberOption({
      label: "Top speed",
      unit: "units/s",
      min: 1,
      max: 100_000,
      default: DEVICE_SPEEDS.handy.maxSpeed,
    }),
    device: choiceOption({
      label: "Also keep to the limit of",
      choices: { none: "No particular device", ...DEVICE_CHOICES },
      default: "none",
    }),
    axis: axisOption,
  },
  apply(script, { maxSpeed, device, axis }) {
    const deviceSpeed = device === "none" ? Infinity : DEVICE_SPEEDS[device].maxSpeed;
    return onAxis(script, axis, (actions) => limitSpeed(actions, Math.min(maxSpeed, deviceSpeed)));
  },
});
