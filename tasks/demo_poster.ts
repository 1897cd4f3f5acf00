import { barsPng } from "../lib/script/drawing/bars_png.ts";
import type { Bar } from "../lib/script/drawing/heatmap.ts";

const WIDTH = 640;
const HEIGHT = 360;
/** The sky, and then the hills from the farthest to the nearest. */
const PALETTES = [
  ["#c9d6df", "#93aabb", "#61819a", "#3a566e"],
  ["#e6d5c3", "#c4a391", "#8f7478", "#564a5c"],
  ["#d8e0cc", "#a9bb9a", "#75916f", "#46634d"],
  ["#d5d0e0", "#a7a2c0", "#77769c", "#494d70"],
  ["#cfe0dd", "#98bab6", "#648f90", "#3b6168"],
  ["#e3dcc6", "#c0b494", "#918868", "#5c5944"],
];

/** A picture of hills, as a PNG file. Each `number` gives another. */
export function demoPoster(number: number): Uint8Array {
  const [sky, ...hills] = PALETTES[number % PALETTES.length];
  const bars: Bar[] = [{ x: 0, y: 0, width: WIDTH, height: HEIGHT, color: sky }];
  hills.forEach((color, nearness) => {
    for (let x = 0; x < WIDTH; x++) {
      const angle = (5 + nearness) * x / WIDTH + 2 * number + 4 * nearness;
      const wave = Math.sin(angle) + 0.4 * Math.sin(2.3 * angle + number);
      const y = Math.round(HEIGHT * (0.38 + 0.17 * nearness + 0.07 * wave));
      bars.push({ x, y, width: 1, height: HEIGHT - y, color });
    }
  });
  return barsPng(WIDTH, HEIGHT, bars);
}
