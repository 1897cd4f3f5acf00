import { clamp } from "../model/clamp.ts";
import { radiusScale } from "./alpha_beta.ts";
import { type Curve, newSamples, type Path, sampleAt } from "./curve.ts";
import type { RestimSettings } from "./settings.ts";

/** Shorter strokes go straight up and down. */
const SHORTEST_TEAR = 0.25;

/** The second pair of position files, by version 2.4.9. */
export function prostatePath(main: Curve, settings: RestimSettings): Path {
  const { prostateInverted, prostatePointsPerSecond: rate } = settings;
  const source = prostateInverted ? { ...main, values: main.values.map((p) => 1 - p) } : main;
  const [start, end] = [main.times[0], main.times.at(-1)!];
  const isTear = settings.prostateAlgorithm === "tear-shaped";
  const count = Math.max(
    2,
    isTear ? Math.trunc((end - start) * rate) : Math.ceil((end - start) * rate) + 1,
  );
  const step = isTear ? (end - start) / (count - 1) : (start + 1 / rate) - start;
  const times = newSamples(count).map((_, k) => k === count - 1 ? end : k * step + start);
  return isTear
    ? tears(source, times, settings.prostateMinDistance)
    : halfCircle(source, times, rate);
}

/** Up on one side and down on the other, nearer to the middle. */
function tears(source: Curve, times: Float64Array, minDistance: number): Path {
  const alpha = sampleAt(source, times);
  const beta = new Float64Array(times.length).fill(0.5);
  const cuts = [0];
  for (let i = 1; i < alpha.length - 1; i++) {
    if ((alpha[i] - alpha[i - 1]) * (alpha[i] - alpha[i + 1]) > 0) cuts.push(i);
  }
  if (cuts.length < 3) return { times, alpha, beta };
  cuts.push(alpha.length - 1);
  for (let piece = 1; piece < cuts.length; piece++) {
    const from = alpha[cuts[piece - 1]];
    const way = alpha[cuts[piece]] - from;
    if (Math.abs(way) < SHORTEST_TEAR) continue;
    const bulge = way / 2 * (way > 0 ? 1 : minDistance);
    for (let i = cuts[piece - 1]; i <= cuts[piece]; i++) {
      beta[i] = 0.5 + bulge * Math.sin(Math.PI * clamp((alpha[i] - from) / way, 0, 1));
    }
  }
  return { times, alpha: blur(alpha, 2), beta: blur(beta, 2) };
}

/** The circular algorithm, smoothed, with each move's own speed for its radius. */
function halfCircle(source: Curve, times: Float64Array, rate: number): Path {
  let i = 0;
  const radii = times.map((time) => {
    while (i < source.times.length - 2 && source.times[i + 1] <= time) i++;
    const speed = Math.abs(source.values[i + 1] - source.values[i]) /
      (source.times[i + 1] - source.times[i]);
    return radiusScale(100 * Math.min(speed / 2 || 0, 1), 50, 0.1) / 2;
  });
  const smooth = blur(radii, rate / 5);
  const angles = sampleAt(source, times).map((position) => (1 - position) * Math.PI);
  const axis = (project: (angle: number) => number): Float64Array =>
    blur(angles.map((angle, k) => 0.5 + smooth[k] * project(angle)), 3 * rate / 25);
  return { times, alpha: axis(Math.cos), beta: axis(Math.sin) };
}

/** A Gaussian blur, `sigma` samples wide, with the ends repeated. */
function blur(values: Float64Array, sigma: number): Float64Array {
  if (values.length < 3) return values;
  const reach = Math.max(1, Math.trunc(3 * sigma + 0.5));
  const weights = new Float64Array(2 * reach + 1).map((_, j) =>
    Math.exp(-0.5 * ((j - reach) / sigma) ** 2)
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const padded = new Float64Array(values.length + 2 * reach).fill(values[0], 0, reach).fill(
    values[values.length - 1],
    -reach,
  );
  padded.set(values, reach);
  const blurred = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    let sum = 0;
    for (let j = 0; j < weights.length; j++) sum += weights[j] * padded[i + j];
    blurred[i] = sum / total;
  }
  return blurred;
}
