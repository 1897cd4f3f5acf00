import { InputError } from "../model/input_error.ts";
import { LIMITS } from "../model/limits.ts";
import { endOf } from "../model/stats.ts";
import { formatDuration } from "../model/timestamp.ts";
import type { Action } from "../model/types.ts";
import { alphaBeta } from "./alpha_beta.ts";
import { curveOf, sampleAt } from "./curve.ts";
import { baseSignalsOf } from "./base_signals.ts";
import type { Output } from "./outputs.ts";
import { prostatePath } from "./prostate.ts";
import { applyResponse, parseResponse, RESPONSE_CURVES } from "./response_curves.ts";
import { checkSettings, type RestimSettings } from "./settings.ts";
import * as signals from "./signals.ts";
import { speedCurve } from "./speed.ts";
import { type OutputPoints, pointsOfCurve, pointsOfPath } from "./output_points.ts";

/**
 * Gives a function that makes any restim file for clean `actions`. What files share is worked out
 * once, and only when one needs it. `suppliedSpeed` takes the place of the computed speed.
 */
export function outputMaker(
  actions: readonly Action[],
  settings: RestimSettings,
  suppliedSpeed?: readonly Action[],
): (output: Output) => OutputPoints {
  checkSettings(settings);
  if (endOf(actions) > LIMITS.restimTimeMs) {
    const message = `The script lasts ${
      formatDuration(endOf(actions))
    }; the limit for restim is 5 hours. Trim it first.`;
    throw new InputError("too_long", message);
  }
  const s = settings;
  const main = curveOf(actions);
  const speed = once(() =>
    suppliedSpeed ? curveOf(suppliedSpeed) : speedCurve(main, s.speedWindow)
  );
  const path = once(() => alphaBeta(main, speed(), s));
  const pair = once(() => pointsOfPath(path(), s.simplify));
  const prostatePair = once(() => pointsOfPath(prostatePath(main, s), s.simplify));
  const parts = once(() => baseSignalsOf(main, speed(), s.rampPerHour));
  const alphaLevels = () => sampleAt({ times: path().times, values: path().alpha }, parts().times);
  const signal = (values: Float64Array, min?: number, max?: number): OutputPoints =>
    pointsOfCurve({ times: parts().times, values }, s.simplify, min, max);
  // A coarser line would raise the volume in a pause.
  const volume = (values: Float64Array): OutputPoints =>
    pointsOfCurve({ times: parts().times, values }, Math.min(s.simplify, 0.5), 0, s.maxVolume);
  const electrode = (name: "e1" | "e2" | "e3" | "e4") => (): OutputPoints =>
    pointsOfCurve(
      applyResponse(main, parseResponse(s[`${name}Points`] || RESPONSE_CURVES[s[name]][1])!),
      s.simplify,
    );

  const makers: Record<Output, () => OutputPoints> = {
    "speed": () => pointsOfCurve(speed(), s.simplify),
    "alpha": () => pair()[0],
    "beta": () => pair()[1],
    "volume": () => volume(signals.volume(parts(), s)),
    "frequency": () => signal(signals.frequency(parts(), s)),
    "pulse_frequency": () =>
      signal(
        signals.pulseFrequency(parts(), alphaLevels(), s),
        s.pulseFrequencyMin,
        s.pulseFrequencyMax,
      ),
    "pulse_width": () =>
      signal(signals.pulseWidth(parts(), main, s), s.pulseWidthMin, s.pulseWidthMax),
    "pulse_rise_time": () =>
      signal(signals.pulseRiseTime(parts(), s), s.pulseRiseMin, s.pulseRiseMax),
    "alpha-prostate": () => prostatePair()[0],
    "beta-prostate": () => prostatePair()[1],
    "volume-prostate": () => volume(signals.prostateVolume(parts(), s)),
    "e1": electrode("e1"),
    "e2": electrode("e2"),
    "e3": electrode("e3"),
    "e4": electrode("e4"),
  };
  return (output) => makers[output]();
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => made ??= make();
}
