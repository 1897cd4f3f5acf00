interface Change {
  timeMs?: number;
  location?: string;
  rate?: number;
  isPaused?: boolean;
  isStalled?: boolean;
}

/** What a simulated player is really doing, apart from what it reports. */
export class SimulatedPlayback {
  location = "";
  rate = 1;
  isPaused = true;
  /** Time stands still, while the player goes on saying that it plays. */
  isStalled = false;
  durationMs = 120_000;
  #timeMs = 0;
  #since = 0;

  timeMs(now = performance.now()) {
    const elapsedMs = this.isPaused || this.isStalled ? 0 : now - this.#since;
    return Math.min(this.#timeMs + elapsedMs * this.rate, this.durationMs);
  }

  get hasEnded() {
    return this.timeMs() >= this.durationMs;
  }

  change({ timeMs = this.timeMs(), ...changes }: Change) {
    this.#timeMs = timeMs;
    this.#since = performance.now();
    Object.assign(this, changes);
  }

  /** What a person does at the player. The real players have the same controls. */
  controls = {
    open: (location: string) =>
      this.change({ location, timeMs: 0, isPaused: false, isStalled: false }),
    play: () => this.change({ isPaused: false }),
    pause: () => this.change({ isPaused: true }),
    seek: (timeMs: number) => this.change({ timeMs }),
    setRate: (rate: number) => this.change({ rate }),
    timeMs: () => this.timeMs(),
    isPaused: () => this.isPaused,
  };
}
