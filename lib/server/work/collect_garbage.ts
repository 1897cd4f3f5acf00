import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { MEGABYTE } from "../../script/model/limits.ts";

/** The V8 flag that lets a program collect its garbage. */
export const GC_FLAG = "--expose-gc";
const ALLOWED_GROWTH_BYTES = 80 * MEGABYTE;

let found: (() => void) | null | undefined;
let bytesAfterLast = 0;

/**
 * Collects this thread's garbage if its memory has grown much since the last time. Left alone, V8
 * goes by the machine's memory, and lets a heap grow to four times what is in use.
 */
export function collectGarbageIfGrown(): void {
  const bytes = usedBytes();
  bytesAfterLast = Math.min(bytesAfterLast, bytes);
  if (bytes - bytesAfterLast >= ALLOWED_GROWTH_BYTES) collectGarbage();
}

/** Collects this thread's garbage now. That also frees what V8 does not count, such as SQLite's statements. */
export function collectGarbage(): void {
  collector()?.();
  bytesAfterLast = usedBytes();
}

/** From now on, has V8 collect on every thread once a heap has grown by a fifth. That takes more time. */
export function keepHeapsTight(): void {
  setFlagsFromString("--heap-growing-percent=20");
}

function usedBytes(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** Whether garbage can be collected on demand. Deno 2.5 has to be started with `GC_FLAG` for it. */
export function canCollectGarbage(): boolean {
  return collector() !== null;
}

function collector(): (() => void) | null {
  if (found !== undefined) return found;
  setFlagsFromString(GC_FLAG);
  found = runInNewContext("globalThis.gc ?? null") as (() => void) | null;
  return found;
}
