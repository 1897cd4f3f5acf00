/** The part of a 2D context that drawing uses, spelled out so that no DOM types are needed. */
export interface Context2D {
  fillStyle: string | object;
  strokeStyle: string | object;
  lineWidth: number;
  lineJoin: string;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  stroke(): void;
}

/** A canvas element, an `OffscreenCanvas`, or a server-side stand-in. */
export interface Canvas {
  width: number;
  height: number;
  getContext(kind: "2d"): Context2D | null;
}

export function contextOf(canvas: Canvas): Context2D {
  const context = canvas.getContext("2d");
  if (!context) throw new TypeError("Expected a 2D canvas, but this one has another context.");
  return context;
}

/** Empties the canvas, then fills it with `background` if there is one. */
export function clearCanvas(canvas: Canvas, background?: string): void {
  const context = contextOf(canvas);
  context.clearRect(0, 0, canvas.width, canvas.height);
  if (!background) return;
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);
}
