import assert from "node:assert/strict";
import { crc32, inflateSync } from "node:zlib";

/** Decodes the 8-bit RGBA files that the app writes, checking each chunk's checksum. */
export function decodePng(bytes: Uint8Array) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  assert.deepEqual([...bytes.slice(0, 4)], [0x89, 0x50, 0x4e, 0x47]);
  const chunks = new Map<string, Uint8Array>();
  for (let at = 8; at < bytes.length;) {
    const body = bytes.slice(at + 4, at + 8 + view.getUint32(at));
    assert.equal(view.getUint32(at + 4 + body.length), crc32(body));
    chunks.set(new TextDecoder().decode(body.slice(0, 4)), body.slice(4));
    at += 8 + body.length;
  }
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const rows = inflateSync(chunks.get("IDAT")!);
  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) {
    assert.equal(rows[y * (4 * width + 1)], 2);
    for (let i = 0; i < 4 * width; i++) {
      pixels[4 * y * width + i] = rows[y * (4 * width + 1) + 1 + i] +
        (pixels[4 * (y - 1) * width + i] ?? 0);
    }
  }
  const at = (
    x: number,
    y: number,
  ) => [...pixels.slice(4 * (y * width + x), 4 * (y * width + x + 1))];
  return { width, height, pixels, at };
}
