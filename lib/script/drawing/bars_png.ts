import { zlibSync } from "fflate";
import { concatBytes } from "../files/concat_bytes.ts";
import { crc32 } from "../files/crc32.ts";
import type { Bar } from "./heatmap.ts";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const RGBA_8_BIT = [8, 6, 0, 0, 0];
const FILTER_UP = 2;

/** Bars of one colour each as a PNG file. Later ones cover earlier ones. */
export function barsPng(
  width: number,
  height: number,
  bars: Iterable<Bar>,
): Uint8Array<ArrayBuffer> {
  const stride = 1 + 4 * width;
  const rows = new Uint8Array(stride * height);
  const view = new DataView(rows.buffer);
  for (const bar of bars) {
    const rgba = parseInt(`${bar.color.slice(1)}ff`, 16);
    for (let y = bar.y; y < bar.y + bar.height; y++) {
      for (let x = bar.x; x < bar.x + bar.width; x++) view.setUint32(y * stride + 1 + 4 * x, rgba);
    }
  }
  // Columns are one colour, so each row minus the row above is almost all zeros.
  for (let i = rows.length - 1; i >= stride; i--) rows[i] -= rows[i - stride];
  for (let y = 0; y < height; y++) rows[y * stride] = FILTER_UP;

  return concatBytes([
    SIGNATURE,
    chunk("IHDR", [...uint32(width), ...uint32(height), ...RGBA_8_BIT]),
    chunk("IDAT", zlibSync(rows, { level: 3 })),
    chunk("IEND", []),
  ]);
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const body = concatBytes([new TextEncoder().encode(type), data]);
  return concatBytes([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): number[] {
  return [value >>> 24, value >>> 16, value >>> 8, value].map((byte) => byte & 0xff);
}
