import type { OutputPoints } from "./output_points.ts";

const encoder = new TextEncoder();
const AT = encoder.encode('{"at":');
/** `,"pos":0},` and so on. */
const ENDINGS = Array.from({ length: 101 }, (_, pos) => encoder.encode(`,"pos":${pos}},`));
const LONGEST_ACTION = '{"at":86400000,"pos":100},'.length;

/** One output as a funscript. Written straight to bytes, since a set has half a million actions. */
export function writeOutput(
  { times, positions }: OutputPoints,
  notes: string,
): Uint8Array<ArrayBuffer> {
  const head = encoder.encode(
    `{"version":"1.0","metadata":${JSON.stringify({ notes })},"actions":[`,
  );
  const bytes = new Uint8Array(head.length + LONGEST_ACTION * times.length + 2);
  bytes.set(head);
  let end = head.length;
  let digits = 1;
  let nextPower = 10;
  for (let i = 0; i < times.length; i++) {
    for (let k = 0; k < AT.length; k++) bytes[end++] = AT[k];
    for (; times[i] >= nextPower; nextPower *= 10) digits++;
    for (let k = digits - 1, left = times[i]; k >= 0; k--, left = left / 10 | 0) {
      bytes[end + k] = 0x30 + left % 10;
    }
    end += digits;
    const ending = ENDINGS[positions[i]];
    for (let k = 0; k < ending.length; k++) bytes[end++] = ending[k];
  }
  bytes.set(encoder.encode("]}"), --end);
  return bytes.subarray(0, end + 2);
}
