import type { ConnectionStep } from "../../playback/clock/player_status.ts";
import type { Report } from "../../playback/clock/steady_clock.ts";

/** No message from a player is read past this size. */
export const MAX_MESSAGE_BYTES = 64 * 1024;

/** Where a player listens: on a host's port, or on a socket file or named pipe. */
export type Endpoint = { host: string; port: number } | { path: string };

/** A reading of a player, with the video that it is of. */
export interface PlayerReport extends Report {
  /** A path or a URL, or only a title when the player tells no more. Empty when nothing is open. */
  location: string;
  /** 0 while unknown. */
  durationMs: number;
}

/** One make of player. It is one file, and one line in `player_kinds.ts`. */
export interface PlayerKind {
  label: string;
  /** Absent for a player that listens on a socket file. */
  defaultPort?: number;
  needsPassword?: boolean;
  /** It has files of its own even at a loopback address, which is then a forwarded port. */
  isHeadset?: boolean;
  /** How to turn its interface on, for when it cannot be reached. */
  setUp: string;
  connect(options: ConnectOptions): Promise<PlayerConnection>;
}

export interface ConnectOptions {
  endpoint: Endpoint;
  password: string;
  /** Ends the connection. */
  signal: AbortSignal;
  /** The exact length of a video that the library knows, for a player that only rounds it. */
  knownDurationMs(location: string): number | undefined;
}

/** These four commands are all that can be sent: mpv's own interface can start programs. */
export interface PlayerCommands {
  play(): Promise<void>;
  pause(): Promise<void>;
  seek(timeMs: number): Promise<void>;
  /** Plays the file at an absolute path, or a URL. */
  open(location: string): Promise<void>;
}

export interface PlayerConnection extends PlayerCommands {
  /** Ends or throws when the connection is lost. */
  reports: AsyncIterable<PlayerReport>;
}

/** A failure to reach a player. The message is for the user, and never holds a password. */
export class PlayerError extends Error {
  override readonly name = "PlayerError";

  constructor(readonly step: ConnectionStep, message: string) {
    super(message);
  }
}

/** `host:port`, with brackets around an IPv6 address, or the path of a socket. */
export function endpointText(endpoint: Endpoint): string {
  if ("path" in endpoint) return endpoint.path;
  const { host, port } = endpoint;
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
