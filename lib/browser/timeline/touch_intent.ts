/** A finger that has moved less than this many pixels has not shown what it wants. */
const UNDECIDED_PX = 8;

/** Where a pointer went down or is now. */
export type Point = Pick<PointerEvent, "clientX" | "clientY">;

/**
 * Whether a finger that went down at `start` is dragging sideways by `now`. Until it is, it may be
 * scrolling the page, and must not touch the playback.
 */
export function isSidewaysDrag(start: Point, now: Point): boolean {
  const across = Math.abs(now.clientX - start.clientX);
  return across >= UNDECIDED_PX && across > Math.abs(now.clientY - start.clientY);
}

/** Whether a finger that went down at `start` and up at `end` stayed in one place. */
export function isTap(start: Point, end: Point): boolean {
  return Math.hypot(end.clientX - start.clientX, end.clientY - start.clientY) < UNDECIDED_PX;
}
