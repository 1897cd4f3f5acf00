/** In units a second. Every stroker that we know of manages more than this. */
const GENTLE_SPEED = 300;

/** How fast a device may move to where the script is, given the user's speed limit (0 for none). */
export function catchUpSpeed(speedLimit: number): number {
  return Math.min(speedLimit || Infinity, GENTLE_SPEED);
}

/** The time in ms that a move to `position` has to get, to keep to `speed` from wherever it starts. */
export function worstCaseMoveMs(position: number, speed: number): number {
  return 1000 * Math.max(position, 100 - position) / speed;
}
