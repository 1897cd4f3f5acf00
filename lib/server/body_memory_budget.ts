import { MEGABYTE } from "../funscript/limits.ts";
import { Semaphore } from "./semaphore.ts";

/** Any request may hold this much, and all together that much more. */
const OWN_BYTES = 2 * MEGABYTE, SHARED_BYTES = 24 * MEGABYTE;

/** Bounds the memory that request bodies take. Past the shared room, they are read one at a time. */
export class BodyMemoryBudget {
  readonly #semaphore = new Semaphore(1, 32);
  #sharedBytes = 0;

  /** An account for one request. `add` waits until there is room for that many more bytes. */
  open(): { add(bytes: number): Promise<void>; release(): void } {
    let size = 0, shared = 0;
    let leave: (() => void) | undefined;
    return {
      add: async (bytes) => {
        if ((size += bytes) <= OWN_BYTES || leave) return;
        if (this.#sharedBytes + bytes > SHARED_BYTES) leave = await this.#semaphore.enter();
        else {
          shared += bytes;
          this.#sharedBytes += bytes;
        }
      },
      release: () => {
        this.#sharedBytes -= shared;
        leave?.();
      },
    };
  }
}
