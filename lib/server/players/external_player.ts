import { setTimeout as sleep } from "node:timers/promises";
import type { ConnectionProblem } from "../../playback/clock/player_status.ts";
import { type ClockReading, SteadyClock } from "../../playback/clock/steady_clock.ts";
import { isSameLength } from "./identify_video.ts";
import {
  type ConnectOptions,
  endpointText,
  type PlayerCommands,
  PlayerError,
  type PlayerReport,
} from "./player.ts";
import type { PlayerAddress } from "./player_addresses.ts";

const RETRY_MS = 1000;
/** A connection on which nothing has come for this long is given up. */
const PATIENCE_MS = { connecting: 4000, connected: 8000 };

/** The video that a player has open. */
export interface OpenVideo {
  /** Changes whenever another video is opened, and when its length becomes known. */
  key: string;
  /** It can hold a permission, so it never leaves the server. */
  location: string;
  durationMs: number;
}

export interface PlayerOptions extends Pick<ConnectOptions, "knownDurationMs"> {
  /** Called after every change but the passing of time. */
  onChange(): void;
}

/** One player of `PLAYERS`. It stays connected for as long as it can, and keeps the player's clock. */
export class ExternalPlayer {
  readonly address: PlayerAddress;
  readonly #options: PlayerOptions;
  readonly #closing = new AbortController();
  readonly #clock = new SteadyClock();
  readonly #running: Promise<void>;
  #commands?: PlayerCommands;
  #problem?: ConnectionProblem;
  #video?: OpenVideo;
  /** With a known length. A stream's length grows from then on, and it stays the same video. */
  #hasPlayed = false;
  #announced = "";

  constructor(address: PlayerAddress, options: PlayerOptions) {
    this.address = address;
    this.#options = options;
    this.#running = this.#keepConnected();
  }

  /** Present while it is connected. */
  get commands(): PlayerCommands | undefined {
    return this.#commands;
  }

  get problem(): ConnectionProblem | undefined {
    return this.#problem;
  }

  get video(): OpenVideo | undefined {
    return this.#video;
  }

  /** `now` is by `performance.now`. */
  readClock(now: number): ClockReading {
    return this.#clock.read(now);
  }

  close(): Promise<void> {
    this.#closing.abort();
    return this.#running;
  }

  async #keepConnected(): Promise<void> {
    const { signal } = this.#closing;
    while (!signal.aborted) {
      const { step, message } = await this.#listen();
      const advice = step === "sign-in"
        ? "Give the one that is set in the player, and restart Scriptdeck."
        : this.address.kind.setUp;
      this.#problem = { step, message, advice };
      this.#commands = this.#video = undefined;
      this.#clock.reset();
      this.#announce();
      await sleep(RETRY_MS, undefined, { signal }).catch(() => {/* The loop ends by itself. */});
    }
  }

  /** Connects, and takes reports until the connection ends. Gives the reason why it did. */
  async #listen(): Promise<PlayerError> {
    const { kind, endpoint, password } = this.address;
    const { knownDurationMs } = this.#options;
    const attempt = new AbortController();
    const giveUp = (): void => attempt.abort();
    this.#closing.signal.addEventListener("abort", giveUp);
    let watchdog = setTimeout(giveUp, PATIENCE_MS.connecting);
    let hasGivenUp: boolean;
    try {
      const { signal } = attempt;
      const connection = await kind.connect({ endpoint, password, signal, knownDurationMs });
      const markConnected = (): void => {
        clearTimeout(watchdog);
        watchdog = setTimeout(giveUp, PATIENCE_MS.connected);
        this.#commands = connection;
        this.#problem = undefined;
      };
      // What could not be read last time has to show that it is a player.
      if (this.#problem?.step !== "read") markConnected();
      this.#announce();
      for await (const report of connection.reports) {
        markConnected();
        this.#take(report);
      }
    } catch (error) {
      if (error instanceof PlayerError) return error;
    } finally {
      clearTimeout(watchdog);
      this.#closing.signal.removeEventListener("abort", giveUp);
      hasGivenUp = attempt.signal.aborted;
      attempt.abort();
    }
    const program = `The program at ${endpointText(endpoint)}`;
    return hasGivenUp
      ? new PlayerError("read", `${program} sends no status.`)
      : new PlayerError("connect", `${program} closed the connection.`);
  }

  #take(report: PlayerReport): void {
    const { location, durationMs } = report;
    if (location !== (this.#video?.location ?? "")) {
      this.#clock.reset();
      this.#hasPlayed = false;
      this.#video = location ? { key: crypto.randomUUID(), location, durationMs } : undefined;
    }
    if (this.#video) this.#takeLength(this.#video, report);
    // A video without a name could not be told from the next one.
    if (location) this.#clock.report(report);
    this.#announce();
  }

  /** The length can come after the name, and show that it is not the video that it was taken for. */
  #takeLength(video: OpenVideo, { state, durationMs }: PlayerReport): void {
    const isNews = !this.#hasPlayed && !isSameLength(video.durationMs, durationMs);
    this.#video = { ...video, durationMs, key: isNews ? crypto.randomUUID() : video.key };
    this.#hasPlayed ||= state === "playing" && durationMs > 0;
  }

  #announce(): void {
    const { state, rate, run } = this.readClock(performance.now());
    const summary = [!!this.#commands, this.#problem?.message, this.#video?.key, state, rate, run]
      .join();
    if (summary === this.#announced) return;
    this.#announced = summary;
    this.#options.onChange();
  }
}
