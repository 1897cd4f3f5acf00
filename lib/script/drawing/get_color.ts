/** Red, green and blue from 0 to 255, not rounded. */
export type Color = [red: number, green: number, blue: number];

/** Lucifie's palette. Stop `n` is pure at speed `120n - 60`. */
export const STOPS: readonly Readonly<Color>[] = [
  [0, 0, 0],
  [30, 144, 255],
  [34, 139, 34],
  [255, 215, 0],
  [220, 20, 60],
  [147, 112, 219],
  [37, 22, 122],
];
const SPEED_PER_STOP = 120;
const TOP_SPEED = 600;

/**
 * The heat colour of an intensity: black at rest, then blue, green, gold, red and purple.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(getColor(150), [255, 215, 0]);
 * ```
 */
export function getColor(intensity: number): Color {
  const speed = 2 * intensity;
  if (!(speed > 0)) return [...STOPS[0]];
  if (speed > TOP_SPEED) return [...STOPS[STOPS.length - 1]];
  const place = speed / SPEED_PER_STOP + 0.5;
  const stop = Math.floor(place);
  return STOPS[stop].map((from, i) => from + (STOPS[stop + 1][i] - from) * (place - stop)) as Color;
}

/** A CSS colour with an opacity from 0 to 1, such as `rgb(30, 144, 255, 0.5)`. */
export function formatColor([red, green, blue]: readonly number[], alpha = 1): string {
  return `rgb(${red}, ${green}, ${blue}, ${alpha})`;
}

/** `#rrggbb`. */
export function toHex(color: Readonly<Color>): string {
  return `#${color.map((part) => Math.round(part).toString(16).padStart(2, "0")).join("")}`;
}
