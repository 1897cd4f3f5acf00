// @ts-types="buttplug"
import {
  type ButtplugClientDevice,
  DeviceOutput,
  OutputType,
} from "buttplug/dist/web/buttplug.mjs";
import { MAIN_AXIS } from "../../funscript/axes.ts";
import { clamp } from "../../funscript/clamp.ts";
import type { Feature } from "../fed/feature.ts";

const SHORTEST_GAP_MS = 20;
/** So that two commands still arrive a whole gap apart when the first was a little late. */
const GAP_MARGIN_MS = 4;

/** The features of an Intiface device that a script can drive. `name` tells it from its twins. */
export function featuresOf(
  device: ButtplugClientDevice,
  name: string,
  onError: (error: unknown) => void,
): Feature[] {
  const gapMs = Math.max(SHORTEST_GAP_MS, (device.messageTimingGap ?? 0) + GAP_MARGIN_MS);
  let strokers = 0;
  // Each feature is asked for itself: `device.hasOutput` throws in older browsers.
  return [...device.features.values()].flatMap((feature): Feature[] => {
    const output = feature.output(OutputType.HwPositionWithDuration) ??
      feature.output(OutputType.Vibrate);
    if (!output) return [];
    const moves = output.type === OutputType.HwPositionWithDuration;
    const [low, high] = output.valueRange;
    const [shortestMs, longestMs] = output.durationRange ?? [0, Infinity];
    const what = feature.descriptor || `${moves ? "stroker" : "vibrator"} ${feature.index + 1}`;
    return [{
      id: `intiface ${name} ${feature.index}`,
      label: `${name}: ${what}`,
      kind: moves ? "position" : "level",
      // A second moving part is not another stroke, and only the user knows what it is.
      initial: {
        axis: !moves ? "auto" : strokers++ ? "off" : MAIN_AXIS,
        min: 0,
        max: 100,
        offsetMs: 0,
      },
      gapMs,
      send(value, durationMs) {
        // In whole steps, since the client's percentages round up, and it sends fractions of a ms.
        const steps = Math.round(Math.max(low, 0) + value * (high - Math.max(low, 0)) / 100);
        const command = moves
          ? DeviceOutput.PositionWithDuration.value(steps, clamp(durationMs, shortestMs, longestMs))
          : DeviceOutput.Vibrate.value(steps);
        feature.runOutput(command).catch(onError);
      },
    }];
  });
}
