import type { ClockReading } from "./steady_clock.ts";

/** The steps on the way to a player, in their order. */
export type ConnectionStep = "find" | "connect" | "sign-in" | "read";

/** Why a player is not connected, and what to do about it. */
export interface ConnectionProblem {
  step: ConnectionStep;
  message: string;
  advice: string;
}

/** All that the server tells a page about an external player. */
export interface PlayerStatus extends ClockReading {
  name: string;
  label: string;
  connected: boolean;
  problem?: ConnectionProblem;
  /** `key` changes whenever another video is opened. `durationMs` is 0 while unknown. */
  video?: { key: string; title: string; durationMs: number };
  libraryId: string | null;
}

/** One message from the server to a page. */
export interface RelayMessage {
  /** When the clocks were read, by the server's monotonic clock. */
  at: number;
  players: PlayerStatus[];
}

/** The server sends a message at least this often, so that a page can tell when it has gone. */
export const HEARTBEAT_MS = 200;

/** What a page may ask of a player. */
export type PlayerCommand =
  | { command: "play" | "pause" }
  | { command: "seek"; timeMs: number }
  | { command: "open"; libraryId: string };

/** A script that the server converts on request. Its `url` takes `step`. */
export type FoundScript = Record<"id" | "name" | "url", string>;

/** The scripts that the server has found for the video that a player has open. */
export interface FoundScripts {
  /** The video that they are for. The player may have gone on to another by now. */
  videoKey: string | null;
  libraryId: string | null;
  /** The default comes first, and plays unasked. */
  scripts: FoundScript[];
  /** These may belong to the video, and wait for a click. */
  suggestions: FoundScript[];
  /** What the library remembers of the video: the `id` of its script, a preset, its own offset. */
  memory: { script?: string; preset?: string; offsetMs?: number };
  /** A reason to doubt that the scripts belong to it. */
  doubt?: string;
}
