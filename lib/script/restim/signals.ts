import { clamp } from "../model/clamp.ts";
import { type Curve, rangeOf, sampleAt } from "./curve.ts";
import type { BaseSignals } from "./base_signals.ts";
import type { RestimSettings } from "./settings.ts";

/** In units a second. With rounding, a volume file then rises by less than 25 in half a second. */
const STEEPEST_RISE = 46;
/** Normalising makes up for the share that speed has in the mix, and no more. */
const GREATEST_GAIN = 1.12;

export function frequency(parts: BaseSignals, { frequencyRatio }: RestimSettings): Float64Array {
  return resting(mix(parts.ramp, parts.speed, frequencyRatio), parts, 0.5, 0, parts.ramp);
}

export function volume(parts: BaseSignals, settings: RestimSettings): Float64Array {
  const { volumeRatio, restLevel, wakeSeconds, normalizeVolume, maxVolume } = settings;
  const levels = resting(
    mix(parts.ramp, parts.speed, volumeRatio),
    parts,
    restLevel,
    wakeSeconds,
    parts.ramp,
  );
  const gain = normalizeVolume ? Math.min(1 / rangeOf(levels)[1], GREATEST_GAIN) : 1;
  return madeSafe(levels, parts, gain * maxVolume, restLevel * maxVolume);
}

export function prostateVolume(parts: BaseSignals, settings: RestimSettings): Float64Array {
  const { volumeRatio, prostateVolumeFactor, prostateRestLevel: rest, wakeSeconds } = settings;
  const mixed = mix(parts.ramp, parts.speed, volumeRatio * prostateVolumeFactor);
  return madeSafe(
    resting(mixed, parts, rest, wakeSeconds, parts.ramp),
    parts,
    settings.maxVolume,
    rest * settings.maxVolume,
  );
}

export function pulseFrequency(
  parts: BaseSignals,
  alpha: Float64Array,
  settings: RestimSettings,
): Float64Array {
  const mixed = mix(parts.speed, alpha, settings.pulseFrequencyRatio);
  const levels = resting(mixed, parts, settings.restLevel, settings.wakeSeconds);
  return stretch(levels, settings.pulseFrequencyMin, settings.pulseFrequencyMax);
}

export function pulseWidth(
  parts: BaseSignals,
  main: Curve,
  settings: RestimSettings,
): Float64Array {
  const { pulseWidthMin: min, pulseWidthMax: max } = settings;
  const depth = sampleAt(
    { ...main, values: main.values.map((p) => clamp(1 - p, min, max)) },
    parts.times,
  );
  const mixed = mix(parts.speed, depth, settings.pulseWidthRatio);
  return stretch(resting(mixed, parts, settings.restLevel, settings.wakeSeconds), min, max);
}

export function pulseRiseTime(
  { ramp, speed }: BaseSignals,
  settings: RestimSettings,
): Float64Array {
  const levels = mix(ramp, speed, settings.pulseRiseRatio).map((level) => 1 - level);
  // The reference halves the one sample where ramp or speed peaks. The dip is left out, but it
  // still sets the bottom of the scale, so that all other values are the reference's.
  const dipped = levels.map((level, i) =>
    Math.max(ramp[i], speed[i]) > 1 - 1e-9 ? level / 2 : level
  );
  return stretch(levels, settings.pulseRiseMin, settings.pulseRiseMax, rangeOf(dipped)[0]);
}

/** `ratio - 1` parts of `most` to one part of `some`. */
function mix(most: Float64Array, some: Float64Array, ratio: number): Float64Array {
  return most.map((value, i) => (value * (ratio - 1) + some[i]) / ratio);
}

function stretch(levels: Float64Array, min: number, max: number, bottom?: number): Float64Array {
  const [least, high] = rangeOf(levels);
  const low = bottom ?? least;
  return levels.map((level) =>
    min + (max - min) * (high > low ? (level - low) / (high - low) : 0.5)
  );
}

/**
 * Turns `levels` down to `rest` where the speed is 0, or `gate` is. They come back over
 * `wakeSeconds`, centred on the moment at which the rest ends.
 */
function resting(
  levels: Float64Array,
  { times, speed }: BaseSignals,
  rest: number,
  wakeSeconds: number,
  gate: Float64Array = speed,
): Float64Array {
  const isResting = (i: number): boolean => speed[i] === 0 || gate[i] === 0;
  const wakes = times.filter((_, i) =>
    wakeSeconds > 0 && i > 0 && isResting(i - 1) && !isResting(i)
  );
  let next = 0;
  return levels.map((level, i) => {
    while (next < wakes.length && wakes[next] < times[i] - wakeSeconds / 2) next++;
    const awake = next < wakes.length ? (times[i] - wakes[next]) / wakeSeconds + 0.5 : -1;
    return level * (awake >= 0 ? rest + (1 - rest) * Math.min(awake, 1) : isResting(i) ? rest : 1);
  });
}

/** Every volume goes through this last. The player holds a file's first and last values. */
function madeSafe(
  levels: Float64Array,
  { times, moves }: BaseSignals,
  gain: number,
  rest: number,
): Float64Array {
  // A supplied speed file can claim motion that the script does not have.
  const ceiling = moves ? 1 : Math.floor(100 * rest + 1e-9) / 100;
  const safe = new Float64Array(levels.length);
  for (let i = 1; i < levels.length - 1; i++) {
    const reach = safe[i - 1] + STEEPEST_RISE / 100 * (times[i] - times[i - 1]);
    safe[i] = Math.min(levels[i] * gain, ceiling, reach);
  }
  return safe;
}
