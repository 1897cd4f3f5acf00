import type { Action } from "../model/types.ts";

/** Beats and strokes come closer together than this in seconds, and further apart in ms. */
const CLOSE_GAP = 10;
/** So many pauses are believable in a script of any length. */
const FEW_PAUSES = 5;
/** The top speed, in units a millisecond, at which close rows can be real motion. */
const MAX_SPEED = 1;
/** A curve that is sampled every few ms has at least so many moves. */
const FINE_CURVE_MOVES = 100;
/** No script is shorter than this, in ms, and also twice as fast as `MAX_SPEED` on average. */
const FLASH_MS = 1000;

/**
 * Whether the times of these rows are too close together to be milliseconds. It counts gaps instead
 * of taking their mean, which one long pause would hide.
 */
export function lookLikeSeconds(rows: readonly Action[]): boolean {
  let closeMoves = 0;
  let closeTime = 0;
  let closeDistance = 0;
  let pauses = 0;
  const known = rows.filter(({ at, pos }) => Number.isFinite(at + pos));
  if (isOverInAFlash(known)) return true;
  for (let i = 1; i < known.length; i++) {
    const gap = Math.abs(known[i].at - known[i - 1].at);
    if (gap >= CLOSE_GAP) pauses++;
    else if (gap > 0) {
      closeMoves++;
      closeTime += gap;
      closeDistance += Math.abs(known[i].pos - known[i - 1].pos);
    }
  }
  if (!closeMoves) return false;
  const isPlayableAsMs = closeTime >= closeMoves && closeDistance <= MAX_SPEED * closeTime;
  const isLoneMove = closeMoves === 1 && Number.isInteger(closeTime);
  if (isPlayableAsMs && (isLoneMove || closeMoves >= FINE_CURVE_MOVES)) return false;
  // A long square wave in ms has a hold for each jump, which is more pauses than a script has.
  return pauses <= (pauses <= FEW_PAUSES ? closeMoves : closeMoves / 2);
}

/** Whether, as milliseconds, several moves would be over at once, however far apart their rows are. */
function isOverInAFlash(rows: readonly Action[]): boolean {
  if (rows.length < 3) return false;
  let time = 0;
  let distance = 0;
  for (let i = 1; i < rows.length && time < FLASH_MS; i++) {
    time += Math.abs(rows[i].at - rows[i - 1].at);
    distance += Math.abs(rows[i].pos - rows[i - 1].pos);
  }
  return time > 0 && time < FLASH_MS && distance > 2 * MAX_SPEED * time;
}
