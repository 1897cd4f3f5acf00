// @ts-types="buttplug"
import {
  type ButtplugClientDevice,
  DeviceOutput,
  OutputType,
} from "buttplug/dist/web/buttplug.mjs";
import { MAIN_AXIS } from "../../../script/model/axes.ts";
import { clamp } from "../../../script/model/clamp.ts";
import type { Feature } from "../streamed/feature.ts";

const SHORTEST_GAP_MS = 20;

/** The outputs that a script can drive. A feature that has several plays the first. */
const OUTPUTS = [
  { type: OutputType.HwPositionWithDuration, noun: "stroker", axis: MAIN_AXIS },
  { type: OutputType.Vibrate, noun: "vibrator", axis: "auto", level: DeviceOutput.Vibrate },
  // These levels set the speed of a machine, so they wait for the user to choose.
  { type: OutputType.Oscillate, noun: "oscillator", axis: "off", level: DeviceOutput.Oscillate },
  { type: OutputType.Rotate, noun: "rotator", axis: "off", level: DeviceOutput.Rotate },
];

/** How long the server holds each command before it sends it on. It does not report this. */
function holdMs(deviceName: string): number {
  if (/t-?code/i.test(deviceName)) return 20;
  return /handy/i.test(deviceName) ? 50 : 75;
}

/** The features of an Intiface device that a script can drive. `name` tells it from its twins. */
export function featuresOf(
  device: ButtplugClientDevice,
  name: string,
  onError: (error: unknown) => void,
): Feature[] {
  const gapMs = Math.max(SHORTEST_GAP_MS, device.messageTimingGap ?? 0);
  let strokers = 0;
  // Each feature is asked for itself: `device.hasOutput` throws in older browsers.
  return [...device.features.values()].flatMap((feature): Feature[] => {
    const driven = OUTPUTS.find(({ type }) => feature.output(type));
    if (!driven) return [];
    const { type, noun, axis, level } = driven;
    const output = feature.output(type)!;
    const [low, high] = output.valueRange;
    const [shortestMs, longestMs] = output.durationRange ?? [0, Infinity];
    const what = feature.descriptor || `${noun} ${feature.index + 1}`;
    return [{
      id: `intiface ${name} ${feature.index}`,
      label: `${name}: ${what}`,
      kind: level ? "level" : "position",
      // A second moving part is not another stroke, and only the user knows what it is.
      initial: {
        axis: !level && strokers++ ? "off" : axis,
        min: 0,
        max: 100,
        offsetMs: holdMs(device.name),
      },
      gapMs,
      send(value, durationMs) {
        // In whole steps, since the client's percentages round up, and it sends fractions of a ms.
        const steps = Math.round(Math.max(low, 0) + value * (high - Math.max(low, 0)) / 100);
        const command = level?.value(steps) ??
          DeviceOutput.PositionWithDuration.value(steps, clamp(durationMs, shortestMs, longestMs));
        feature.runOutput(command).catch(onError);
      },
    }];
  });
}
