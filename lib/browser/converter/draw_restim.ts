import { INK } from "../dom/fit_canvas.ts";
import { type Envelope, outputPositionAt } from "../../script/restim/envelope.ts";
import type { OutputPoints } from "../../script/restim/output_points.ts";

const TRAIL_MS = 1200;
const TRAIL_PIECES = 60;

/** restim's circle with the position at `timeMs`, and the way there fading behind it. */
export function drawPath(
  canvas: HTMLCanvasElement,
  alpha: OutputPoints,
  beta: OutputPoints,
  timeMs: number,
): void {
  const context = canvas.getContext("2d")!;
  const { width, height } = canvas;
  const scale = devicePixelRatio;
  const radius = Math.max(1, Math.min(width, height) / 2 - 12 * scale);
  context.reset();
  context.translate(width / 2, height / 2);
  context.strokeStyle = INK.grid;
  context.lineWidth = scale;
  context.arc(0, 0, radius, 0, 2 * Math.PI);
  for (const [x, y] of [[radius, 0], [0, radius]]) {
    context.moveTo(-x, -y);
    context.lineTo(x, y);
  }
  context.stroke();

  context.fillStyle = INK.faint;
  context.font = `${11 * scale}px system-ui, sans-serif`;
  context.fillText("alpha", 5 * scale, 16 * scale - radius);
  context.fillText("beta", 6 * scale - radius, -5 * scale);

  let index = firstAfter(alpha.times, timeMs - TRAIL_MS) - 1;
  const pointAt = (piece: number): [number, number] => {
    const at = timeMs - TRAIL_MS * (1 - piece / TRAIL_PIECES);
    while (alpha.times[index + 1] <= at) index++;
    // In restim's diagram, alpha points up and beta to the left.
    return [
      radius * (1 - outputPositionAt(beta, at, index) / 50),
      radius * (1 - outputPositionAt(alpha, at, index) / 50),
    ];
  };
  context.strokeStyle = context.fillStyle = INK.strong;
  let point = pointAt(0);
  for (let piece = 1; piece <= TRAIL_PIECES; piece++) {
    context.globalAlpha = (piece / TRAIL_PIECES) ** 2;
    context.lineWidth = scale * (1 + 3 * piece / TRAIL_PIECES);
    context.beginPath();
    context.moveTo(...point);
    context.lineTo(...point = pointAt(piece));
    context.stroke();
  }
  context.beginPath();
  context.arc(...point, 7 * scale, 0, 2 * Math.PI);
  context.fill();
}

function firstAfter(times: Int32Array, timeMs: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One output over the whole length, as the band that it moves in. */
export function drawStrip(canvas: HTMLCanvasElement, { low, high }: Envelope): void {
  const context = canvas.getContext("2d")!;
  const { width, height } = canvas;
  const margin = 3 * devicePixelRatio;
  const lineTo = (x: number, pos: number): void =>
    context.lineTo(
      width * (x + 0.5) / low.length,
      margin + (height - 2 * margin) * (1 - pos / 100),
    );
  context.reset();
  for (let x = 0; x < low.length; x++) lineTo(x, high[x]);
  for (let x = low.length - 1; x >= 0; x--) lineTo(x, low[x]);
  context.strokeStyle = INK.strong;
  context.fillStyle = `${INK.strong}80`;
  context.lineWidth = devicePixelRatio;
  context.lineJoin = "round";
  context.fill();
  context.stroke();
}
