const LONG_PAUSE_MS = 60_000;

/** Knows when the user may have been in another app, which can replace a device's script unseen. */
export class Absence {
  #focused = true;
  #lostFocus = false;
  /** Undefined during play. It is by the wall clock, which also runs while the computer sleeps. */
  #pausedAt?: number;

  setFocused(focused: boolean): void {
    this.#focused = focused;
    if (!focused) this.#lostFocus = true;
  }

  /** Notes that the device is being given its script, so that what came before no longer counts. */
  startOver(wallNow: number): void {
    this.#lostFocus = !this.#focused;
    if (this.#pausedAt !== undefined) this.#pausedAt = wallNow;
  }

  /** Notes whether play is wanted. Gives true when it starts after a loss of focus or a long pause. */
  observe(playing: boolean, wallNow: number): boolean {
    const pausedAt = this.#pausedAt;
    this.#pausedAt = playing ? undefined : pausedAt ?? wallNow;
    if (!playing || pausedAt === undefined) return false;
    return this.#lostFocus || wallNow - pausedAt > LONG_PAUSE_MS;
  }
}
