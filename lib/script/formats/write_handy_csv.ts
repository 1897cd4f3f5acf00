import type { Action } from "../model/types.ts";

// The device treats the first line as metadata, so without this it would lose the first action.
export const FIRST_LINE = "#Scriptdeck";
const HEADER = new TextEncoder().encode(`${FIRST_LINE}\n`);
/** Ten digits of time, a comma, three digits of position and the line end. */
const MAX_ROW_BYTES = 15;
const ZERO = 0x30;
const COMMA = 0x2c;
const LINE_END = 0x0a;

/** Handy CSV for clean actions. Writing the bytes takes a third of the time of joining strings. */
export function writeHandyCsv(actions: readonly Action[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(HEADER.length + MAX_ROW_BYTES * actions.length);
  // From the end, because division gives a number's last digit first.
  let start = bytes.length;
  for (let i = actions.length - 1; i >= 0; i--) {
    bytes[--start] = LINE_END;
    start = writeDigitsBefore(bytes, start, actions[i].pos);
    bytes[--start] = COMMA;
    start = writeDigitsBefore(bytes, start, actions[i].at);
  }
  bytes.set(HEADER, start -= HEADER.length);
  return bytes.subarray(start);
}

/** Gives the index of the first digit. */
function writeDigitsBefore(bytes: Uint8Array, index: number, whole: number): number {
  do {
    const rest = (whole / 10) | 0;
    bytes[--index] = ZERO + whole - 10 * rest;
    whole = rest;
  } while (whole);
  return index;
}
