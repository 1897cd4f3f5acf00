/** The room above the actions for chapters, and below them for times, in CSS pixels. */
export const RULER_PX = 20;

/** One frame of the action graph. All lengths are in CSS pixels. */
export interface GraphView {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  /** The time at the left edge, and the time across the whole width. */
  leftMs: number;
  spanMs: number;
  xOf(timeMs: number): number;
}

/** A strip across the graph. */
export interface Band {
  top: number;
  height: number;
}

/** Where a position lies in `band`, which has 100 at its top. */
export function yOf({ top, height }: Band, pos: number): number {
  return top + height * (1 - pos / 100);
}
