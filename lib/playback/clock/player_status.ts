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
