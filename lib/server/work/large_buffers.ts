import { MEGABYTE } from "../../script/model/limits.ts";

/**
 * The buffers of the large files in a job's input or result. They are handed to the other thread
 * instead of being copied, which leaves them empty on this one.
 */
export function largeBuffersIn(message: unknown): ArrayBuffer[] {
  const found = new Set<ArrayBuffer>();
  const search = (value: unknown): void => {
    if (value instanceof Uint8Array) {
      // Part of a buffer may share it with something that is still in use.
      const isWhole = value.length === value.buffer.byteLength;
      if (isWhole && value.length > MEGABYTE) found.add(value.buffer as ArrayBuffer);
    } else if (typeof value === "object" && value) Object.values(value).forEach(search);
  };
  search(message);
  return [...found];
}
