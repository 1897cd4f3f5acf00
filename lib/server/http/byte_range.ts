/** Bytes of a file. `end` is not among them. */
export interface ByteRange {
  start: number;
  end: number;
}

/**
 * What a `Range` header asks of a file of `size` bytes. It is undefined for no header, and for one
 * that a server may ignore: several ranges, another unit, or nonsense.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.deepEqual(parseRange("bytes=-2", 10), { start: 8, end: 10 });
 * assert.equal(parseRange("bytes=10-", 10), "unsatisfiable");
 * ```
 */
export function parseRange(
  header: string | null,
  size: number,
): ByteRange | "unsatisfiable" | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(header?.trim() ?? "") ?? [];
  if (!first && !last) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  return start < size ? { start, end } : "unsatisfiable";
}
