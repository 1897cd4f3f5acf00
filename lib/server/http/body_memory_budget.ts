import { MEGABYTE } from "../../script/model/limits.ts";
import { collectGarbage } from "../work/collect_garbage.ts";
import { Semaphore } from "../work/semaphore.ts";

/** Any request may hold this much. */
const OWN_BYTES = 2 * MEGABYTE;
/** All requests together may hold this much more. */
const SHARED_BYTES = 16 * MEGABYTE;
/** This many may grow to their limit at once, so that two which stall leave room for a third. */
const LARGE_BODIES = 3;
const MAX_WAITING = 32;

/** The memory of one request's body. */
export interface BodyAccount {
  /** Waits until there is room for that many more bytes. */
  add(bytes: number): Promise<void>;
  release(): void;
}

/** Bounds the memory that request bodies take. Past the shared room, a few are read at a time. */
export class BodyMemoryBudget {
  readonly #largeBodies = new Semaphore(LARGE_BODIES, MAX_WAITING);
  #sharedBytes = 0;

  open(): BodyAccount {
    let size = 0;
    let borrowed = 0;
    let leave: (() => void) | undefined;
    const giveBack = (): void => {
      this.#sharedBytes -= borrowed;
      borrowed = 0;
    };
    return {
      add: async (bytes) => {
        size += bytes;
        if (size <= OWN_BYTES || leave) return;
        if (this.#sharedBytes + bytes <= SHARED_BYTES) {
          borrowed += bytes;
          this.#sharedBytes += bytes;
          return;
        }
        leave = await this.#largeBodies.enter();
        // Its turn covers the whole body.
        giveBack();
      },
      release() {
        giveBack();
        // The request still refers to its files until its handlers have returned.
        if (leave) setTimeout(endTurn, 0, leave);
      },
    };
  }
}

/** Frees a large body, and the database's copy of it, before the next one is let in. */
function endTurn(leave: () => void): void {
  collectGarbage();
  leave();
}
