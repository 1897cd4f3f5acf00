import type { PlayerStatus } from "../../playback/clock/player_status.ts";
import { NotFound } from "../http/refusal.ts";
import { playedTo } from "../library/history_changes.ts";
import type { Library } from "../library/library.ts";
import type { Video } from "../library/model.ts";
import { ExternalPlayer } from "./external_player.ts";
import { identifyVideo, titleIn } from "./identify_video.ts";
import type { PlayerAddress } from "./player_addresses.ts";

const SAVE_EVERY_MS = 10_000;
const IDENTIFIED_KEPT = 64;

/** The external players of `PLAYERS`, and which of the library's videos they have open. */
export class Players {
  readonly #players: readonly ExternalPlayer[];
  readonly #library?: Library;
  readonly #listeners = new Set<() => void>();
  readonly #closing = new AbortController();
  readonly #saving?: ReturnType<typeof setInterval>;
  /** What each location turned out to be, for as long as the library's list is the same. */
  readonly #identified = new WeakMap<readonly Video[], Map<string, readonly Video[]>>();

  constructor(addresses: readonly PlayerAddress[], library?: Library) {
    this.#library = library;
    this.#players = addresses.map((address) =>
      new ExternalPlayer(address, {
        knownDurationMs: (location) => this.#videoAt(location)?.facts?.durationMs,
        onChange: () => this.#listeners.forEach((listener) => listener()),
      })
    );
    if (library && addresses.length) {
      this.#saving = setInterval(() => this.#savePositions(library), SAVE_EVERY_MS);
    }
  }

  /** Aborts when the server stops. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  /** The player of that name. It refuses with 404. */
  get(name: string): ExternalPlayer {
    const player = this.#players.find(({ address }) => address.name === name);
    if (player) return player;
    throw new NotFound("PLAYERS has no player of that name.");
  }

  /** `now` is by `performance.now`. */
  statuses(now: number = performance.now()): PlayerStatus[] {
    return this.#players.map((player) => this.statusOf(player, now));
  }

  statusOf(player: ExternalPlayer, now: number = performance.now()): PlayerStatus {
    const { address: { name, label }, commands, problem, video } = player;
    const known = video && this.#videoAt(video.location);
    return {
      name,
      label,
      connected: !!commands,
      problem,
      ...player.readClock(now),
      video: video && {
        key: video.key,
        title: known?.title ?? titleIn(video.location),
        durationMs: video.durationMs,
      },
      libraryId: known?.id ?? null,
    };
  }

  /** The library's videos that `location` may be. */
  candidatesAt(location: string): readonly Video[] {
    if (!this.#library) return [];
    const { videos } = this.#library.index;
    const known = this.#identified.get(videos) ?? new Map<string, readonly Video[]>();
    this.#identified.set(videos, known);
    if (known.size > IDENTIFIED_KEPT) known.clear();
    if (!known.has(location)) known.set(location, identifyVideo(this.#library, location));
    return known.get(location)!;
  }

  /** Calls `listener` after every change but the passing of time. Gives a function to stop. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Lets go of the players, which play on. */
  async close(): Promise<void> {
    clearInterval(this.#saving);
    this.#closing.abort();
    await Promise.all(this.#players.map((player) => player.close()));
  }

  #videoAt(location: string): Video | undefined {
    const candidates = this.candidatesAt(location);
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** So that a video which was begun in a player can be continued on any screen. */
  #savePositions(library: Library): void {
    for (const { state, timeMs, libraryId } of this.statuses()) {
      const video = state === "playing" && libraryId && library.find(libraryId);
      if (!video) continue;
      library.history.update(video, playedTo(video, timeMs))
        .catch(() => {/* The database is down, and the next round tries again. */});
    }
  }
}
