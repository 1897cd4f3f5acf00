import { seededRandom } from "../model/seeded_random.ts";
import { type Curve, newPath, type Path } from "./curve.ts";
import type { RestimSettings } from "./settings.ts";

/** The share of the full radius at `speed`. Both it and `threshold` are from 0 to 100. */
export function radiusScale(speed: number, threshold: number, minDistance: number): number {
  return speed >= threshold ? 1 : minDistance + (1 - minDistance) * (speed / threshold);
}

/** Turns strokes into a path in restim's circle. */
export function alphaBeta(main: Curve, speed: Curve, settings: RestimSettings): Path {
  return settings.algorithm === "restim-original"
    ? halfCircles(main, settings)
    : arcs(main, speed, settings);
}

/** Position becomes an angle from the top, and the speed at the start of each move its radius. */
function arcs(main: Curve, speed: Curve, settings: RestimSettings): Path {
  const { algorithm, pointsPerSecond, speedThreshold, minDistance } = settings;
  const sweep = algorithm === "circular" ? Math.PI : 1.5 * Math.PI;
  const side = algorithm === "top-right-left" ? -1 : 1;
  const { times, values } = main;
  let nearest = 0;
  return trace(
    main,
    (i) => Math.max(1, Math.trunc((times[i + 1] - times[i]) * pointsPerSecond)),
    (i, path, start, pieces, end) => {
      const distance = (sample: number): number => Math.abs(speed.times[sample] - times[i]);
      while (nearest + 1 < speed.times.length && distance(nearest + 1) < distance(nearest)) {
        nearest++;
      }
      const radius = radiusScale(100 * speed.values[nearest], speedThreshold, minDistance) / 2;
      const step = ((values[i + 1] ?? values[i]) - values[i]) / pieces;
      for (let k = start; k < end; k++) {
        const angle = (1 - values[i] - step * (k - start)) * sweep;
        path.alpha[k] = 0.5 + radius * Math.cos(angle);
        path.beta[k] = 0.5 + side * radius * Math.sin(angle);
      }
    },
  );
}

/** restim's own converter: each move is half a circle, now and then to the other side. */
function halfCircles(main: Curve, { seed, flipChance }: RestimSettings): Path {
  const { times, values } = main;
  const random = seededRandom(seed);
  let side = 1;
  return trace(
    main,
    (i) =>
      values[i] === values[i + 1]
        ? 1
        : 2 + [0.1, 0.2, 0.3, 0.4].filter((limit) => times[i + 1] - times[i] > limit).length,
    (i, path, start, pieces, end) => {
      if (random() < flipChance) side = -side;
      const to = values[i + 1] ?? values[i];
      const [centre, radius] = [(values[i] + to) / 2, (values[i] - to) / 2];
      for (let k = start; k < end; k++) {
        const angle = (k - start) * Math.PI / pieces;
        path.alpha[k] = centre + radius * Math.cos(angle);
        path.beta[k] = 0.5 + side * radius * Math.sin(angle);
      }
    },
  );
}

/**
 * Cuts each move into `piecesOf` it, and has `draw` fill in the points from `start` up to `end`.
 * The last move also gets the point at its end, which the reference leaves out.
 */
function trace(
  { times }: Curve,
  piecesOf: (move: number) => number,
  draw: (move: number, path: Path, start: number, pieces: number, end: number) => void,
): Path {
  const counts = Array.from({ length: times.length - 1 }, (_, move) => piecesOf(move));
  const path = newPath(counts.reduce((sum, count) => sum + count, 1));
  let start = 0;
  counts.forEach((pieces, i) => {
    const step = (times[i + 1] - times[i]) / pieces;
    for (let k = 0; k < pieces; k++) path.times[start + k] = k * step + times[i];
    draw(i, path, start, pieces, start + pieces + (i === counts.length - 1 ? 1 : 0));
    start += pieces;
  });
  if (!counts.length) draw(0, path, 0, 1, 1);
  path.times[start] = times[times.length - 1];
  return path;
}
