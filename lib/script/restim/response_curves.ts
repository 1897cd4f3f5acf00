import { parseNumber } from "../options/parse_number.ts";
import { type Curve, newSamples, sampleAt } from "./curve.ts";

/** Each preset's label, and its points as `position:intensity`. */
export const RESPONSE_CURVES = {
  "linear": ["Linear", "0:0 1:1"],
  "ease-in": ["Ease in", "0:0 .5:.2 1:1"],
  "ease-out": ["Ease out", "0:0 .5:.8 1:1"],
  "bell-curve": ["Bell curve", "0:0 .25:.3 .5:1 .75:.3 1:0"],
  "inverted": ["Inverted", "0:1 1:0"],
  "s-curve": ["S-curve", "0:0 .2:.1 .5:.5 .8:.9 1:1"],
  "sharp-peak": ["Sharp peak", "0:0 .4:.1 .5:1 .6:.1 1:0"],
  "gentle-wave": ["Gentle wave", "0:.2 .25:.7 .5:.3 .75:.8 1:.4"],
  "top": ["Near the top", "0:0 .75:.2 1:1"],
  "middle": ["Near the middle", "0:0 .4:.2 .5:1 .6:.2 1:0"],
  "bottom": ["Near the bottom", "0:1 .25:.2 1:0"],
  "three-peaks": ["Three peaks", "0:.9922 .25:0 .5:1 .75:0 1:1"],
} as const;

/** Reads such points. Its `times` are positions. Undefined when they are not a curve. */
export function parseResponse(text: string): Curve | undefined {
  const pairs = text.trim().split(/\s+/).map((pair) => pair.replace(/[,;]$/, ""));
  const points = pairs.map((pair) => pair.split(":").map(parseNumber)).sort((a, b) => a[0] - b[0]);
  const valid = points.length >= 2 &&
    points.every((point, i) =>
      point.length === 2 && point.every((n) => n >= 0 && n <= 1) && point[0] !== points[i - 1]?.[0]
    );
  if (!valid) return undefined;
  return {
    times: Float64Array.from(points, ([x]) => x),
    values: Float64Array.from(points, ([, y]) => y),
  };
}

/** `main` through `response`, exactly: with a point wherever a move passes one of its corners. */
export function applyResponse(main: Curve, response: Curve): Curve {
  const corners = response.times;
  const eachPoint = (visit: (time: number, position: number, level: number) => void): void => {
    for (let i = 0; i < main.times.length; i++) {
      const from = main.values[i];
      const way = (main.values[i + 1] ?? from) - from;
      visit(main.times[i], from, NaN);
      for (let k = 0; way && k < corners.length; k++) {
        const corner = way > 0 ? k : corners.length - 1 - k;
        const share = (corners[corner] - from) / way;
        if (share <= 1e-9 || share >= 1 - 1e-9) continue;
        visit(
          main.times[i] + share * (main.times[i + 1] - main.times[i]),
          NaN,
          response.values[corner],
        );
      }
    }
  };
  let count = 0;
  eachPoint(() => count++);
  const [times, values] = [newSamples(count), newSamples(count)];
  const levels = sampleAt(response, new Float64Array(101).map((_, pos) => pos / 100));
  count = 0;
  eachPoint((time, position, level) => {
    times[count] = time;
    values[count++] = Number.isNaN(level) ? levels[Math.round(100 * position)] : level;
  });
  return { times, values };
}
